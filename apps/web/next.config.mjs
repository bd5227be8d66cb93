import path from "node:path";
import { PHASE_DEVELOPMENT_SERVER } from "next/constants.js";

/**
 * Plain JavaScript, because an installed copy loads this file without a compiler.
 * @param {string} phase
 * @returns {import("next").NextConfig}
 */
export default function config(phase) {
  return {
    // A running dev server must survive a production build in the same checkout.
    distDir: phase === PHASE_DEVELOPMENT_SERVER ? ".next-dev" : ".next",
    allowedDevOrigins: ["127.0.0.1"],
    agentRules: false,
    devIndicators: false,
    poweredByHeader: false,
    images: { unoptimized: true },
    // Types are a check of their own in `npm test`; repeating it would slow every first start.
    typescript: { ignoreBuildErrors: true },
    turbopack: {
      root: path.resolve(import.meta.dirname, "../.."),
      resolveAlias: {
        "@shorebook/calc": "../../packages/calc/src/index.ts",
        "@shorebook/calc/internal": "../../packages/calc/src/internal.ts",
      },
    },
  };
}
