import type { Request, Response } from "express";
import type { Caller } from "../access/caller.ts";
import { EXPECTED_USER, requireExpectedUser } from "../accounts/expected-user.ts";
import type { Credentials, Identify, Identity } from "../accounts/identify.ts";
import { type Context, createContext } from "../graphql/context.ts";
import { addressKey, type RateLimiter } from "../limits/rate-limiter.ts";
import { ApiError } from "./api-error.ts";
import type { Services } from "./services.ts";

/** Identifies a request's caller and counts it against their rate limit. */
export type Gate = (credentials: Credentials, address: string | undefined) => Promise<Identity>;

/** Passes an HTTP request through the gate. Throws UNAUTHENTICATED for a bad token or the wrong user, or RATE_LIMITED. */
export type ContextOf = (request: Request, response: Response) => Promise<Context>;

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
