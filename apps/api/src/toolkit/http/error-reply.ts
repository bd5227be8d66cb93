import type { ErrorRequestHandler } from "express";
import type { Logger } from "pino";
import { ApiError, ERROR_STATUS } from "../../platform/api-error.ts";
import { LIMITS } from "../limits/limits.ts";
import { type PublicError, toPublicError } from "./public-error.ts";

/** Express and its body parser mark a caller's mistake with a 4xx `status`. */
function fromExpress(error: unknown): ApiError | undefined {
  if (!(error instanceof Error) || !("status" in error) || typeof error.status !== "number") return undefined;
  if (error.status === 413) {
    const message = `The request body is over the limit of ${LIMITS.bodyBytes / 2 ** 20} MB.`;
    return new ApiError("PAYLOAD_TOO_LARGE", message, { limit: "bodyBytes" });
  }
  if (error.status >= 500) return undefined;
  const message =
    error instanceof URIError ? "The address is malformed." : "The request body is not valid UTF-8 JSON.";
  return new ApiError("BAD_REQUEST", message);
}

/** Answers whatever a route threw, in GraphQL's shape unless another is given. */
export function replyWithError(
  logger: Logger,
  toBody: (error: PublicError) => object = (error) => ({ errors: [error] }),
): ErrorRequestHandler {
  return (thrown: unknown, _request, response, _next) => {
    const error = toPublicError(fromExpress(thrown) ?? thrown, logger);
    if (response.headersSent) return void response.destroy();
    const { code, retryAfter } = error.extensions;
    if (retryAfter !== undefined) response.setHeader("retry-after", retryAfter);
    if (code === "UNAUTHENTICATED") response.setHeader("www-authenticate", "Bearer");
    response.removeHeader("content-disposition");
    response.status(ERROR_STATUS[code]).type("json").set("cache-control", "no-store").json(toBody(error));
  };
}
