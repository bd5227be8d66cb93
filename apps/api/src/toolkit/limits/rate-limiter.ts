import { createHash } from "node:crypto";
import { isIPv6 } from "node:net";
import type { Pool } from "pg";
import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import { ApiError } from "../../platform/api-error.ts";

export const RATES = {
  /** For each person, and apart from that for each of their tokens. */
  caller: { points: 1200, seconds: 60, what: "requests" },
  /** For each address. */
  anonymous: { points: 300, seconds: 60, what: "requests" },
  /** For each address: sign-ups, sign-ins and password changes. */
  credentials: { points: 200, seconds: 600, what: "attempts from this address" },
  /** For each account and address, so that a stranger's guesses do not lock the owner out. */
  password: { points: 10, seconds: 300, what: "wrong passwords" },
  /** For each account, against guesses from many addresses. One address alone cannot reach it. */
  account: { points: 200, seconds: 3600, what: "wrong passwords" },
  /** For each account. */
  resetMail: { points: 5, seconds: 3600, what: "reset requests" },
} as const;

export type Rate = keyof typeof RATES;

export interface RateLimiter {
  /** Counts one use, or throws RATE_LIMITED with the seconds to wait. */
  consume(rate: Rate, key: string): Promise<void>;
  forget(rate: Rate, key: string): Promise<void>;
}

export const NO_RATE_LIMIT: RateLimiter = {
  consume: async () => {},
  forget: async () => {},
};

/** One IPv6 subscriber has a whole /64 to choose addresses from, so it counts as one address. */
export function addressKey(address = ""): string {
  if (!isIPv6(address) || address.includes(".")) return address.replace(/^::ffff:/i, "");
  const [head = [], tail = []] = address.split("::").map((part) => part.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return groups.slice(0, 4).join(":");
}

/** Keys hold whatever was typed as a mail address: hashed, they are short and keep nothing personal. */
const digest = (key: string): string => createHash("sha256").update(key).digest("base64url");

/** Counts in PostgreSQL, so that the limits hold across server copies. */
export function createRateLimiter(pool: Pool): RateLimiter {
  const limiters = new Map<Rate, RateLimiterPostgres>();

  function limiter(rate: Rate): RateLimiterPostgres {
    const found =
      limiters.get(rate) ??
      new RateLimiterPostgres({
        storeClient: pool,
        storeType: "pool",
        tableName: "RateLimit",
        tableCreated: true,
        clearExpiredByTimeout: false,
        keyPrefix: rate,
        points: RATES[rate].points,
        duration: RATES[rate].seconds,
      });
    limiters.set(rate, found);
    return found;
  }

  return {
    async consume(rate, key) {
      try {
        await limiter(rate).consume(digest(key));
      } catch (refusal) {
        if (!(refusal instanceof RateLimiterRes)) throw refusal;
        const retryAfter = Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
        const wait = retryAfter > 90 ? `${Math.ceil(retryAfter / 60)} minutes` : `${retryAfter} s`;
        throw new ApiError("RATE_LIMITED", `Too many ${RATES[rate].what}. Try again in ${wait}.`, {
          retryAfter,
        });
      }
    },
    async forget(rate, key) {
      await limiter(rate).delete(digest(key));
    },
  };
}
