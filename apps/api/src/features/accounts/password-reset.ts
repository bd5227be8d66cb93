import { createHash } from "node:crypto";
import type { Database } from "@shorebook/database";
import { newSecret } from "../../access/secrets.ts";
import { newId } from "../../platform/ids.ts";
import type { Letter } from "../../platform/mail-queue.ts";

export const RESET_SECONDS = 3600;

const resetLink = (publicUrl: string, token: string): string => `${publicUrl}/reset-password?token=${token}`;

/** Reset tokens are stored only as this hash. */
export function hashIdentifier(identifier: string): string {
  return createHash("sha256").update(identifier).digest("base64url");
}

export function resetLetter(to: string, publicUrl: string, token: string): Letter {
  return {
    to,
    subject: "Reset your Shorebook password",
    text: [
      "Choose a new password here. The link works once, within an hour.",
      resetLink(publicUrl, token),
      "If you did not ask for this, ignore it: your password has not changed.",
    ].join("\n\n"),
  };
}

/** The same link that mail would carry, for a site without mail. Undefined if no account has this address. */
export async function createPasswordResetLink(request: {
  database: Pick<Database, "prisma">;
  publicUrl: string;
  email: string;
}): Promise<string | undefined> {
  const { prisma } = request.database;
  const user = await prisma.user.findUnique({ where: { email: request.email.trim().toLowerCase() } });
  if (!user) return undefined;
  const { secret } = newSecret();
  await prisma.verification.create({
    data: {
      id: newId("verification"),
      // The form in which better-auth's /reset-password looks a token up.
      identifier: hashIdentifier(`reset-password:${secret}`),
      value: user.id,
      expiresAt: new Date(Date.now() + RESET_SECONDS * 1000),
    },
  });
  return resetLink(request.publicUrl, secret);
}
