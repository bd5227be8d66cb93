import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import type { RequestHandler } from "express";
import { GraphQLError } from "graphql";
import { type DestinationStream, type Logger, pino } from "pino";
import type { Settings } from "./settings.ts";

const requestIds = new AsyncLocalStorage<string>();

/** Only these fields: a driver's error also carries its query's values, and some hold a connection's password. */
function describeError(thrown: unknown): object {
  const error = thrown instanceof GraphQLError ? (thrown.originalError ?? thrown) : thrown;
  if (!(error instanceof Error)) return { message: String(error) };
  const lines = error.message.trim().split("\n");
  return {
    type: error.name,
    code: Reflect.get(error, "code"),
    // Prisma prints the arguments of a failed call above its last line.
    message: error.name.startsWith("Prisma") ? lines.at(-1) : error.message,
    stack: error.stack?.split("\n").filter((line) => /^\s+at /.test(line)),
  };
}

/** One JSON object a line. Whatever is logged while a request runs carries its id. */
export function createLogger(level: Settings["logLevel"], destination?: DestinationStream): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      mixin: () => ({ requestId: requestIds.getStore() }),
    },
    destination,
  );
}

/** What follows the start of a secret link, however mangled, and anything as long as a secret. */
const SECRETS = /(?<=\/(?:invite|shared?|reset-password)\/+)[^/]+|[^/]*[\w-]{43}[^/]*/gi;

/** Invitation, share and reset links are secrets, so neither their token nor any query string is logged. */
function loggablePath(url: string): string {
  return url.replace(/\?.*/s, "").slice(0, 300).replace(SECRETS, "[secret]");
}

const ROUTINE = /^\/(_next\/|explorer\/|healthz)/;

export function logRequests(logger: Logger): RequestHandler {
  return (request, response, next) => {
    const given = request.get("x-request-id");
    const requestId = given && /^[\w.-]{8,64}$/.test(given) ? given : randomUUID();
    const { method, ip } = request;
    const path = loggablePath(request.url);
    const start = performance.now();
    response.setHeader("x-request-id", requestId);
    response.once("close", () => {
      const status = response.statusCode;
      const ms = Math.round(performance.now() - start);
      const level = status < 400 && ROUTINE.test(path) ? "debug" : "info";
      const { caller, operation } = response.locals;
      const outcome = response.writableFinished ? "request" : "request abandoned";
      requestIds.run(requestId, () =>
        logger[level]({ method, path, status, ms, ip, caller, operation }, outcome),
      );
    });
    requestIds.run(requestId, next);
  };
}
