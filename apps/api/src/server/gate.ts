import type { Caller } from "../access/caller.ts";
import { EXPECTED_USER, requireExpectedUser } from "../features/accounts/expected-user.ts";
import type { Credentials, Identify, Identity } from "../features/accounts/identify.ts";
import { ApiError } from "../platform/api-error.ts";
import type { Services } from "../platform/services.ts";
import { createContext } from "../toolkit/graphql/context.ts";
import type { ContextOf } from "../toolkit/http/context-of.ts";
import { addressKey, type RateLimiter } from "../toolkit/limits/rate-limiter.ts";

/** Identifies a request's caller and counts it against their rate limit. */
export type Gate = (credentials: Credentials, address: string | undefined) => Promise<Identity>;

/** Names a caller in the log and to the rate limiter. */
export function callerId(caller: Caller): string | undefined {
  if (caller.kind === "anonymous") return undefined;
  return caller.kind === "token" ? caller.tokenId : caller.userId;
}

export function createGate(identify: Identify, limiter: RateLimiter): Gate {
  return async (credentials, address) => {
    const identity = await identify(credentials).catch(async (error: unknown) => {
      if (error instanceof ApiError) await limiter.consume("anonymous", addressKey(address));
      throw error;
    });
    const id = callerId(identity.caller);
    await (id ? limiter.consume("caller", id) : limiter.consume("anonymous", addressKey(address)));
    requireExpectedUser(identity.caller, credentials[EXPECTED_USER]);
    return identity;
  };
}

export function contextThrough(gate: Gate, services: Services): ContextOf {
  return async (request, response) => {
    const { caller, cookies } = await gate(request.headers, request.ip);
    for (const cookie of cookies) response.append("set-cookie", cookie);
    response.setHeader("cache-control", "no-store");
    response.locals.caller = callerId(caller);
    return createContext(services, caller);
  };
}
