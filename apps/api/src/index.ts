export { createPasswordResetLink } from "./accounts/password-reset.ts";
export type { Pages } from "./server/app.ts";
export { createLogger } from "./server/logger.ts";
export { type RunningServer, type ServerOptions, startServer } from "./server/start-server.ts";
export { hasShiftedTimes, mendTimes } from "./audit/mend-times.ts";
export { verifyAllTrails } from "./audit/verify-trail.ts";
export { listen } from "./server/listen.ts";
