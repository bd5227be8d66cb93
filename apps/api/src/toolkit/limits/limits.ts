import { ApiError } from "../../platform/api-error.ts";
import { LARGEST_PAGE_SIZE } from "../graphql/connection.ts";

export const LIMITS = {
  bodyBytes: 2 ** 20,
  tokens: 10_000,
  fragments: 100,
  repeats: 250,
  repeatsWithArguments: 30,
  depth: 15,
  aliases: 30,
  pageSize: LARGEST_PAGE_SIZE,
  cost: 200_000,
  values: 1_000_000,
  subscriptions: 50,
} as const;

export function limitExceeded(limit: keyof typeof LIMITS, message: string): ApiError {
  return new ApiError("LIMIT_EXCEEDED", message, { limit });
}

export const count = (value: number): string => value.toLocaleString("en-US");
