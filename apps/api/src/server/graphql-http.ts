import { ApolloServer, type ApolloServerPlugin } from "@apollo/server";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import { expressMiddleware } from "@as-integrations/express5";
import express, { type RequestHandler } from "express";
import type { GraphQLSchema } from "graphql";
import type { Logger } from "pino";
import { ApiError, ERROR_STATUS } from "../platform/api-error.ts";
import type { Context } from "../toolkit/graphql/context.ts";
import type { ContextOf } from "../toolkit/http/context-of.ts";
import { toPublicError } from "../toolkit/http/public-error.ts";
import { checkOperation } from "../toolkit/limits/check-operation.ts";
import { LIMITS } from "../toolkit/limits/limits.ts";
import { parseQuery } from "../toolkit/limits/parse-query.ts";

const limits: ApolloServerPlugin<Context> = {
  requestDidStart: async () => ({
    async didResolveOperation({ schema, document, operation, request, response }) {
      if (!operation) return;
      try {
        if (operation.operation === "subscription") {
          throw new ApiError("BAD_REQUEST", "A subscription needs a WebSocket, at this same address.");
        }
        checkOperation({ schema, document, operation, variables: request.variables });
      } catch (error) {
        response.http.status = ERROR_STATUS.LIMIT_EXCEEDED;
        throw error;
      }
    },

    // A temporary failure that left nothing to read is one that HTTP clients should see as such.
    async willSendResponse({ response: { body, http } }) {
      if (body.kind !== "single" || !body.singleResult.errors) return;
      const { data, errors } = body.singleResult;
      const retryAfter = errors.find((error) => error.extensions?.retryAfter)?.extensions?.retryAfter;
      if (retryAfter === undefined) return;
      http.headers.set("retry-after", String(retryAfter));
      if (Object.values(data ?? {}).every((value) => value === null)) http.status = ERROR_STATUS.UNAVAILABLE;
    },
  }),
};

const REMEMBERED_QUERIES = 500;

/** Refuses a query that is too large to validate, before Apollo sees it. Syntax errors are left to Apollo. */
function screenQueries(): RequestHandler {
  const passed = new Set<string>();
  return (request, _response, next) => {
    const query: unknown = request.method === "POST" ? request.body?.query : request.query.query;
    if (typeof query !== "string" || passed.has(query)) return next();
    try {
      parseQuery(query);
      if (passed.size >= REMEMBERED_QUERIES) passed.clear();
      if (query.length < 20_000) passed.add(query);
    } catch (error) {
      if (error instanceof ApiError) throw error;
    }
    next();
  };
}

export interface GraphQLOverHttp {
  handlers: RequestHandler[];
  stop(): Promise<void>;
}

export async function serveGraphQL(
  schema: GraphQLSchema,
  contextOf: ContextOf,
  logger: Logger,
): Promise<GraphQLOverHttp> {
  const apollo = new ApolloServer<Context>({
    schema,
    logger,
    introspection: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    parseOptions: { maxTokens: LIMITS.tokens },
    formatError: ({ locations, path }, error) => ({ ...toPublicError(error, logger), locations, path }),
    plugins: [
      limits,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();

  const identify: RequestHandler = async (request, response, next) => {
    response.locals.context = await contextOf(request, response);
    next();
  };
  const noteOperation: RequestHandler = (request, response, next) => {
    // Without a body, Apollo's middleware blames the server's set-up with a 500.
    request.body ??= {};
    const name: unknown = request.body.operationName;
    if (typeof name === "string" && /^\w{1,40}$/.test(name)) response.locals.operation = name;
    next();
  };
  return {
    handlers: [
      identify,
      express.json({ limit: LIMITS.bodyBytes }),
      noteOperation,
      screenQueries(),
      expressMiddleware(apollo, { context: async ({ res }) => res.locals.context }),
    ],
    stop: () => apollo.stop(),
  };
}
