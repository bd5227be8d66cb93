import type { KeyObject } from "node:crypto";
import type { Database } from "@shorebook/database";
import type { Logger } from "pino";
import type { Live } from "./live.ts";
import type { Mail } from "./mail-queue.ts";
import type { Settings } from "./settings.ts";
import type { WorkerPool } from "./worker-pool.ts";

/** What lives as long as the server does, and every request may use. */
export interface Services {
  settings: Settings;
  database: Database;
  /** The origin that links start with. */
  publicUrl: string;
  /** The private Ed25519 key that signs exports. */
  signingKey: KeyObject;
  logger: Logger;
  workers: WorkerPool;
  mail: Mail;
  live: Live;
  /** The issuer of single sign-on, as its tokens name it. Undefined where the site has none. */
  signOnIssuer: () => Promise<string | undefined>;
}
