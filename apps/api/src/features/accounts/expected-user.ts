import type { Caller } from "../../access/caller.ts";
import { ApiError } from "../../platform/api-error.ts";

/** Names the user that a request is meant to be made as: a header, or a socket's connection parameter. */
export const EXPECTED_USER = "x-shorebook-user";

/**
 * A browser's tabs share one cookie, so a sign-in in one changes who all the others act as. A page therefore
 * names the person that it shows, and anyone else is refused. A request that names no one is not checked.
 */
export function requireExpectedUser(caller: Caller, expected: unknown): void {
  if (expected == null || caller.kind === "anonymous" || caller.userId === expected) return;
  throw new ApiError(
    "UNAUTHENTICATED",
    "Someone else is signed in here now, so nothing was done. Sign in again to carry on.",
  );
}
