import type { PrismaClient } from "@shorebook/database";
import { type Auth, betterAuth, type BetterAuthOptions, type GenericEndpointContext } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { addOAuthServerContext, createAuthMiddleware, getOAuthState } from "better-auth/api";
import { newId } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { admit } from "./admission.ts";
import { hashIdentifier, RESET_SECONDS, resetLetter } from "./password-reset.ts";
import { OIDC_PROVIDER } from "./sign-on-links.ts";
import { singleSignOn } from "./single-sign-on.ts";

export const PASSWORD_LENGTH = { least: 8, most: 128 };

/** Set by the server alone, from the connection and the proxies it trusts. */
export const ADDRESS_HEADER = "x-shorebook-address";

function invitationTokenOf(request: Pick<GenericEndpointContext, "body" | "headers"> | null): unknown {
  return request?.body?.invitationToken ?? request?.headers?.get("x-invitation-token");
}

/**
 * Identity only. Teams and roles stay behind GraphQL, where each change is audited.
 * Admission is checked while better-auth holds a transaction, so it reads through `sidePrisma`, which has a
 * pool of its own: sign-ups that filled one pool would each wait for a second connection from it.
 */
export function createAuth(services: Services, secret: string, sidePrisma: PrismaClient): Auth {
  const { settings, publicUrl, logger, mail } = services;
  const { prisma } = services.database;
  const forgetResetLinks = (userId: string) => prisma.verification.deleteMany({ where: { value: userId } });

  return betterAuth<BetterAuthOptions>({
    secret,
    baseURL: publicUrl,
    database: prismaAdapter(prisma, { provider: "postgresql", transaction: true }),
    plugins: settings.oidc ? [singleSignOn(settings.oidc, prisma)] : [],
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
      resetPasswordTokenExpiresIn: RESET_SECONDS,
      revokeSessionsOnPasswordReset: true,
      onPasswordReset: async ({ user }) => void (await forgetResetLinks(user.id)),
      sendResetPassword: mail.enabled
        ? ({ user, token }) => mail.enqueue(prisma, resetLetter(user.email, publicUrl, token))
        : undefined,
    },
    user: {
      additionalFields: { admission: { type: "string", required: false, input: false, returned: false } },
    },
    session: { expiresIn: 14 * 86_400, updateAge: 600, freshAge: 0 },
    verification: { storeIdentifier: { hash: async (identifier) => hashIdentifier(identifier) } },
    account: {
      encryptOAuthTokens: true,
      // No address is verified, so a matching one proves nothing: only a signed-in person links a provider.
      accountLinking: { disableImplicitLinking: true, trustedProviders: [OIDC_PROVIDER] },
    },
    hooks: {
      before: createAuthMiddleware(async (request) => {
        if (request.path !== "/sign-in/social") return;
        await addOAuthServerContext({ invitationToken: invitationTokenOf(request) });
      }),
    },
    databaseHooks: {
      user: {
        create: {
          async before(user, request) {
            const token =
              invitationTokenOf(request) ?? (await getOAuthState())?.serverContext?.invitationToken;
            return { data: { ...user, image: null, admission: await admit(sidePrisma, settings, token) } };
          },
        },
      },
    },
    advanced: {
      database: { generateId: ({ model }) => newId(model) },
      ipAddress: { ipAddressHeaders: [ADDRESS_HEADER] },
      useSecureCookies: publicUrl.startsWith("https:"),
      // The server refuses cross-site requests itself, in a way that lets scripts with no Origin through.
      disableCSRFCheck: true,
      disableOriginCheck: false,
    },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    onAPIError: { errorURL: "/sign-in", throw: true },
    logger: {
      level: "error",
      log: (_level, message: unknown, err: unknown) =>
        logger.warn(err instanceof Error ? { err } : {}, `accounts: ${String(message).split("\n")[0]}`),
    },
  });
}
