import { isDatabaseUnavailable } from "@shorebook/database";
import { GraphQLError } from "graphql";
import type { Logger } from "pino";
import { type ErrorCode, isErrorCode } from "../../platform/api-error.ts";

export interface PublicError {
  message: string;
  extensions: { code: ErrorCode; retryAfter?: number; [detail: string]: unknown };
}

const OUTAGE_RETRY_SECONDS = 2;

/** What a caller may learn of an error. Anything not written for callers is logged and replaced. */
export function toPublicError(error: unknown, logger: Logger): PublicError {
  if (error instanceof GraphQLError) {
    const { code, http, stacktrace, ...details } = error.extensions;
    if (isErrorCode(code) && code !== "INTERNAL_SERVER_ERROR") {
      return { message: error.message, extensions: { code, ...details } };
    }
    // Pothos reports a malformed id or cursor with no code.
    if ((error.originalError ?? error).name === "PothosValidationError") {
      return { message: error.message, extensions: { code: "BAD_USER_INPUT" } };
    }
  }
  if (isDatabaseUnavailable(error instanceof GraphQLError ? error.originalError : error)) {
    logger.warn({ err: error }, "database unavailable");
    return {
      message: "The database is unavailable for the moment. Try again shortly.",
      extensions: { code: "UNAVAILABLE", retryAfter: OUTAGE_RETRY_SECONDS },
    };
  }
  logger.error({ err: error }, "unexpected error");
  return {
    message: "Something went wrong on the server. Its log has the details.",
    extensions: { code: "INTERNAL_SERVER_ERROR" },
  };
}

/** The same, keeping the place in the query and the response that the error belongs to. */
export function toPublicGraphQLError(error: GraphQLError, logger: Logger): GraphQLError {
  const { message, extensions } = toPublicError(error, logger);
  const { source, positions, path } = error;
  return new GraphQLError(message, { source, positions, path, extensions });
}
