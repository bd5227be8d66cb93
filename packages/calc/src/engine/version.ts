/** Raised whenever the same design could give a different result. */
export const ENGINE_VERSION = "1.2.0";
