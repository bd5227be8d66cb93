import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { publicKeyPem } from "@shorebook/audit";
import express, { type Express, type RequestHandler, type Router } from "express";
import { bearerTokenOf } from "../features/accounts/identify.ts";
import { explorerRoutes } from "../features/explorer/routes.ts";
import { ApiError } from "../platform/api-error.ts";
import { logRequests } from "../platform/logger.ts";
import type { Services } from "../platform/services.ts";
import { replyWithError } from "../toolkit/http/error-reply.ts";
import { crossSiteRefusal, isCrossSite } from "../toolkit/http/origin.ts";
import { securityHeaders, setPagePolicy } from "../toolkit/http/security-headers.ts";
import { healthCheck } from "./health.ts";

/** The web app. */
export interface Pages {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void> | void;
  /** Hot reloading. Only a development server has it. */
  upgrade?(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

interface Parts {
  graphql: RequestHandler[];
  accounts: Router;
  downloads: Router;
  pages: Pages | undefined;
}

/** Every HTTP route of the site, in the order in which they are tried. */
export function createApp(services: Services, { graphql, accounts, downloads, pages }: Parts): Express {
  const { settings, publicUrl, logger } = services;
  const publicKey = publicKeyPem(services.signingKey);
  const app = express();
  app.set("trust proxy", settings.trustProxy);
  app.disable("etag");
  app.use(logRequests(logger), securityHeaders(publicUrl));

  const refuseCrossSite: RequestHandler = ({ headers }, _response, next) => {
    // A browser attaches cookies unasked, but never a token, and a request with a token has its cookies ignored.
    if (bearerTokenOf(headers) === undefined && isCrossSite(headers, settings)) throw crossSiteRefusal();
    next();
  };
  app.all("/graphql", refuseCrossSite, graphql);
  app.use("/api/auth", accounts);
  app.get("/healthz", healthCheck(services.database));
  app.get("/public-key.pem", (_request, response) => response.type("text/plain").send(publicKey));
  app.use(explorerRoutes(), downloads);

  app.use(async (request, response) => {
    const isRead = request.method === "GET" || request.method === "HEAD";
    if (!pages || !(isRead || pages.upgrade)) throw new ApiError("NOT_FOUND", "There is no such route.");
    // React rebuilds a server component's call stack with eval, in development only.
    setPagePolicy(request, response, { allowEval: pages.upgrade !== undefined });
    await pages.handle(request, response);
  });
  app.use(replyWithError(logger));
  return app;
}
