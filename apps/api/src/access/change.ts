import type { Transaction } from "@shorebook/database";
import type { Services } from "../platform/services.ts";
import type { AuthenticatedCaller } from "./caller.ts";

/**
 * What a use case works with. It has no database but its transaction: asking the pool for a second
 * connection while holding one would deadlock a busy server.
 */
export interface Change extends Pick<Services, "mail" | "publicUrl"> {
  tx: Transaction;
  caller: AuthenticatedCaller;
  /** Who acts, as `recordEvent` takes it. */
  actor: { userId: string; tokenId?: string };
}
