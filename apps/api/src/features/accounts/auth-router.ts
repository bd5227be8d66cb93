import type { Auth } from "better-auth";
import { fromNodeHeaders } from "better-auth/node";
import express, { type Request, Router } from "express";
import { ApiError } from "../../platform/api-error.ts";
import { checkName, findUnstorable } from "../../platform/input-rules.ts";
import { Refusal } from "../../platform/refusal.ts";
import type { Services } from "../../platform/services.ts";
import { replyWithError } from "../../toolkit/http/error-reply.ts";
import { crossSiteRefusal, isCrossSite } from "../../toolkit/http/origin.ts";
import { LIMITS } from "../../toolkit/limits/limits.ts";
import { addressKey, type RateLimiter } from "../../toolkit/limits/rate-limiter.ts";
import { admit } from "./admission.ts";
import { ADDRESS_HEADER } from "./auth.ts";
import { asResponse, send } from "./auth-reply.ts";
import { EXPECTED_USER, requireExpectedUser } from "./expected-user.ts";
import { explainFailure, type Identify } from "./identify.ts";
import { OIDC_PROVIDER } from "./sign-on-links.ts";

/** better-auth has many more routes, which change names and addresses or hand out a provider's tokens. */
const SESSION_ROUTES = [
  "/get-session",
  "/list-sessions",
  "/revoke-session",
  "/revoke-sessions",
  "/revoke-other-sessions",
];
const CREDENTIAL_ROUTES = [
  "/reset-password",
  "/sign-in/social",
  "/link-social",
  `/callback/${OIDC_PROVIDER}`,
];
/** These act on whoever is signed in. The rest say whom they are for, and are how a page gets its person back. */
const OWN_ACCOUNT_ROUTES = [...SESSION_ROUTES, "/sign-out", "/link-social", "/change-password"];

function textOf(request: Request, field: string): string {
  const value: unknown = request.body?.[field];
  return typeof value === "string" ? value : "";
}

function checkSignUp(request: Request): void {
  if (textOf(request, "email").length > 254) throw new ApiError("INVALID", "This mail address is too long.");
  try {
    request.body.name = checkName(textOf(request, "name"));
  } catch (error) {
    throw error instanceof Refusal ? new ApiError("INVALID", `Name: ${error.message}`) : error;
  }
}

interface Parts {
  auth: Auth;
  identify: Identify;
  limiter: RateLimiter;
}

/** Serves /api/auth: better-auth's routes, behind the rate limits. Every refusal is `{ code, message }`. */
export function authRouter({ auth, identify, limiter }: Parts, services: Services): Router {
  const { prisma } = services.database;
  const router = Router({ caseSensitive: true, strict: true });

  async function forward(request: Request): Promise<Response> {
    const { method, originalUrl, ip = "" } = request;
    const headers = fromNodeHeaders({ ...request.headers, "content-type": "application/json" });
    headers.set(ADDRESS_HEADER, ip);
    const body = method === "POST" ? JSON.stringify(request.body ?? {}) : undefined;
    const answer = await auth.handler(
      new Request(new URL(originalUrl, services.publicUrl), { method, headers, body }),
    );
    if (answer.status < 500) return answer;
    return explainFailure(prisma, new Error(`better-auth answered ${answer.status}.`));
  }

  /** Counts the attempt before it is made, so that guesses sent together cannot slip past the limit. */
  async function tryPassword(request: Request, account: string): Promise<Response> {
    const here = `${addressKey(request.ip)} ${account}`;
    await limiter.consume("password", here);
    await limiter.consume("account", account);
    const answer = await forward(request);
    if (answer.ok) await Promise.all([limiter.forget("password", here), limiter.forget("account", account)]);
    return answer;
  }

  router.use(({ method, headers }, _reply, next) => {
    // A provider sends the browser back with a GET from its own site. No other GET here changes anything.
    if (method !== "GET" && isCrossSite(headers, services.settings)) throw crossSiteRefusal();
    next();
  });

  router.use(express.json({ limit: LIMITS.bodyBytes }), (request, _reply, next) => {
    const fault = findUnstorable(request.body) ?? findUnstorable(request.query);
    if (fault) throw new ApiError("INVALID", `${fault.field}: ${fault.message}`);
    if (request.is("json") === false && request.get("content-length") !== "0") {
      throw new ApiError("BAD_REQUEST", "Send JSON, with the header Content-Type: application/json.");
    }
    next();
  });

  router.all(OWN_ACCOUNT_ROUTES, async ({ headers }, _reply, next) => {
    const expected = headers[EXPECTED_USER];
    if (expected !== undefined)
      requireExpectedUser((await identify({ cookie: headers.cookie })).caller, expected);
    next();
  });

  router.all(SESSION_ROUTES, async (request, reply) => {
    await limiter.consume("anonymous", addressKey(request.ip));
    await send(reply, await forward(request));
  });

  router.post("/sign-out", async (request, reply) => {
    // better-auth reports success even when the database could not be told, and the sign-in would live on.
    const { caller } = await identify({ cookie: request.headers.cookie });
    if (caller.kind === "person") await prisma.session.deleteMany({ where: { id: caller.sessionId } });
    await send(reply, await forward(request));
  });

  router.use(async (request, _reply, next) => {
    await limiter.consume("credentials", addressKey(request.ip));
    next();
  });

  router.all(CREDENTIAL_ROUTES, async (request, reply) => send(reply, await forward(request)));

  router.post("/sign-up/email", async (request, reply) => {
    request.body ??= {};
    checkSignUp(request);
    // Asked first so that a stranger cannot learn which addresses have accounts, and again on a failure,
    // which is how the loser of a race for one admission hears why.
    const token = textOf(request, "invitationToken") || request.get("x-invitation-token");
    const refused = () => admit(prisma, services.settings, token).then(() => undefined, asResponse);
    const answer = (await refused()) ?? (await forward(request));
    await send(reply, answer.status === 422 ? ((await refused()) ?? answer) : answer);
  });

  router.post("/sign-in/email", async (request, reply) => {
    await send(reply, await tryPassword(request, textOf(request, "email").toLowerCase()));
  });

  router.post("/change-password", async (request, reply) => {
    const { caller } = await identify({ cookie: request.headers.cookie });
    if (caller.kind !== "person") throw new ApiError("UNAUTHENTICATED", "Sign in to change your password.");
    const { userId, sessionId } = caller;
    // better-auth's own way to end the other sign-ins replaces this one too, which would drop its sockets.
    request.body = { ...request.body, revokeOtherSessions: false };
    const answer = await tryPassword(request, userId);
    if (answer.ok) {
      await prisma.session.deleteMany({ where: { userId, id: { not: sessionId } } });
      await prisma.verification.deleteMany({ where: { value: userId } });
    }
    await send(reply, answer);
  });

  router.post("/request-password-reset", async (request, reply) => {
    await limiter.consume("resetMail", textOf(request, "email").toLowerCase());
    await send(reply, await forward(request));
  });

  router.use(() => {
    throw new ApiError("NOT_FOUND", "There is no such route.");
  });
  router.use(replyWithError(services.logger, ({ message, extensions }) => ({ ...extensions, message })));
  return router;
}
