import type { Account, PrismaClient } from "@shorebook/database";

export const OIDC_PROVIDER = "oidc";

/** Marks a link from 0.1.0 whose issuer is not on record. Its key is the bare subject. */
const UNKNOWN_ISSUER = "oidc-unknown-issuer";

/** The site value that holds the one issuer that may claim such links: the first that the site was run with. */
const FIRST_ISSUER = "firstIssuer";

/** An issuer is found at the same address with or without a final slash. */
export function plainIssuer(issuer: string): string {
  return issuer.replace(/\/$/, "");
}

/** A subject names a person only within its issuer (OpenID Connect Core 5.7), which is an address with no space. */
export function linkKey(issuer: string, subject: string): string {
  return `${plainIssuer(issuer)} ${subject}`;
}

/** Whether a link is one that this issuer signs in to. */
export function isLinkTo(issuer: string, { providerId, accountId }: Account): boolean {
  return providerId === OIDC_PROVIDER && accountId.startsWith(linkKey(issuer, ""));
}

/** Of copies that start together, the database keeps the first's. */
export async function noteFirstIssuer(prisma: PrismaClient, configuredIssuer: string): Promise<void> {
  const data = { name: FIRST_ISSUER, value: plainIssuer(configuredIssuer) };
  await prisma.siteValue.createMany({ data, skipDuplicates: true });
}

interface Claim {
  configuredIssuer: string;
  key: string;
  subject: string;
  email: string;
}

/**
 * Gives a link of unknown issuer its full key. The site may have changed issuer as it upgraded, so the subject
 * is not enough: the provider must also give the account's mail address.
 */
export async function claimOldLink(prisma: PrismaClient, claim: Claim): Promise<void> {
  const { configuredIssuer, key, subject, email } = claim;
  await prisma.$executeRaw`
    UPDATE "Account" SET "providerId" = ${OIDC_PROVIDER}, "accountId" = ${key}
    WHERE "providerId" = ${UNKNOWN_ISSUER} AND "accountId" = ${subject}
      AND "userId" = (SELECT id FROM "User" WHERE email = ${email.toLowerCase()})
      AND ${plainIssuer(configuredIssuer)} = (SELECT value FROM "SiteValue" WHERE name = ${FIRST_ISSUER})
      AND NOT EXISTS (SELECT FROM "Account" WHERE "providerId" = ${OIDC_PROVIDER} AND "accountId" = ${key})`;
}
