import { GraphQLError } from "graphql";

/** Every code that an entry of `errors` can carry, with the HTTP status of a request refused for it. */
export const ERROR_STATUS = {
  BAD_REQUEST: 400,
  BAD_USER_INPUT: 400,
  GRAPHQL_PARSE_FAILED: 400,
  GRAPHQL_VALIDATION_FAILED: 400,
  OPERATION_RESOLUTION_FAILURE: 400,
  // Clients that try persisted queries wait for this code, then send the query itself.
  PERSISTED_QUERY_NOT_SUPPORTED: 200,
  LIMIT_EXCEEDED: 400,
  INVALID: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  PAYLOAD_TOO_LARGE: 413,
  TIMEOUT: 422,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  BUSY: 503,
  UNAVAILABLE: 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

export function isErrorCode(code: unknown): code is ErrorCode {
  return typeof code === "string" && Object.hasOwn(ERROR_STATUS, code);
}

interface Details {
  /** Seconds to wait before trying again. */
  retryAfter?: number;
  /** Which limit was passed. */
  limit?: string;
}

/** A refusal whose message is safe to show. Throw it from a resolver or a route. */
export class ApiError extends GraphQLError {
  constructor(code: ErrorCode, message: string, details: Details = {}) {
    super(message, { extensions: { code, ...details } });
  }
}
