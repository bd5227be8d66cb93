import { ApiError } from "../platform/api-error.ts";
import type { UserError } from "../platform/refusal.ts";
import type { AuthenticatedCaller, Caller } from "./caller.ts";

/** Who may call a root field at all. What it then finds is limited by `Access`. */
export type AccessRule = "public" | "authenticated" | "person";

const NEEDS_PERSON = "This takes a signed-in person. An API token cannot do it.";

export function requireAuthenticated(caller: Caller): AuthenticatedCaller {
  if (caller.kind === "anonymous") throw new ApiError("UNAUTHENTICATED", "Sign in, or send an API token.");
  return caller;
}

export function admit(caller: Caller, rule: AccessRule): void {
  if (rule === "public") return;
  const { kind } = requireAuthenticated(caller);
  if (rule === "person" && kind !== "person") throw new ApiError("FORBIDDEN", NEEDS_PERSON);
}

/** Why this caller may not make a mutation, whatever it names. */
export function refuseMutation(caller: Caller, rule: AccessRule): UserError | undefined {
  if (caller.kind !== "token") return undefined;
  if (rule === "person") return { code: "FORBIDDEN", field: null, message: NEEDS_PERSON };
  if (caller.access !== "WRITE")
    return { code: "FORBIDDEN", field: null, message: "This token can only read." };
  return undefined;
}
