import type { PrismaClient } from "@shorebook/database";
import type { Auth } from "better-auth";
import { genericOAuth } from "better-auth/plugins/generic-oauth";
import { decodeJwt } from "jose";
import type { OidcSettings } from "../../platform/settings.ts";
import { claimOldLink, linkKey, OIDC_PROVIDER, plainIssuer } from "./sign-on-links.ts";

export function singleSignOn(settings: OidcSettings, prisma: PrismaClient): ReturnType<typeof genericOAuth> {
  const { issuer: configuredIssuer, clientId, clientSecret } = settings;
  return genericOAuth({
    config: [
      {
        providerId: OIDC_PROVIDER,
        discoveryUrl: `${plainIssuer(configuredIssuer)}/.well-known/openid-configuration`,
        clientId,
        clientSecret,
        scopes: ["openid", "email", "profile"],
        requireIdTokenVerification: true,
        disableProviderLogout: true,
        async accountSubject({ tokens: { idToken }, profile }) {
          // better-auth has verified the token by now. A provider that sends none is known by its address.
          const { iss = configuredIssuer, sub = profile.sub ?? profile.id } = idToken
            ? decodeJwt(idToken)
            : {};
          const subject = String(sub ?? "");
          // An empty key is refused.
          if (subject.trim() === "") return "";
          const key = linkKey(iss, subject);
          await claimOldLink(prisma, { configuredIssuer, key, subject, email: profile.email ?? "" });
          return key;
        },
        mapProfileToUser: ({ name, email }) => ({
          name: (name?.trim() || email || "").replace(/[\p{Cc}\p{Surrogate}]/gu, " ").slice(0, 200),
        }),
      },
    ],
  });
}

/** What the provider calls itself, which need not be the address it is found at. Undefined until it has answered. */
export async function discoveredIssuer(auth: Auth): Promise<string | undefined> {
  const { socialProviders } = await auth.$context;
  return socialProviders.find(({ id }) => id === OIDC_PROVIDER)?.issuer;
}
