export { createPasswordResetLink } from "./features/accounts/password-reset.ts";
export type { Pages } from "./server/app.ts";
export { createLogger } from "./platform/logger.ts";
export { type RunningServer, type ServerOptions, startServer } from "./server/start-server.ts";
export { hasShiftedTimes, mendTimes } from "./features/audit/mend-times.ts";
export { verifyAllTrails } from "./features/audit/verify-trail.ts";
export { listen } from "./server/listen.ts";
