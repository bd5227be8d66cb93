import type { PrismaClient, Transaction } from "@shorebook/database";
import { APIError } from "better-auth/api";
import type { Settings } from "../../platform/settings.ts";
import { findOpenInvitation } from "../invitations/find-invitation.ts";

export type SignUpMode = "OPEN" | "FIRST_ACCOUNT" | "INVITATION";

export async function signUpMode(prisma: Transaction, { signup }: Settings): Promise<SignUpMode> {
  if (signup === "open") return "OPEN";
  return (await prisma.user.findFirst({ select: { id: true } })) ? "INVITATION" : "FIRST_ACCOUNT";
}

/**
 * What lets a new account in, or a refusal. The answer is stored in a unique column, so of two sign-ups that
 * race for the first account or for one invitation, the database keeps one.
 */
export async function admit(
  prisma: PrismaClient,
  settings: Settings,
  token: unknown,
): Promise<string | null> {
  const mode = await signUpMode(prisma, settings);
  if (mode === "OPEN") return null;
  if (mode === "FIRST_ACCOUNT") return "first";
  if (typeof token !== "string" || token === "") {
    throw new APIError("FORBIDDEN", {
      code: "INVITATION_REQUIRED",
      message: "Signing up here takes an invitation. Ask a team or project owner for a link.",
    });
  }
  const invitation = await findOpenInvitation(prisma, token);
  if (!invitation || (await prisma.user.count({ where: { admission: invitation.id } })) > 0) {
    throw new APIError("FORBIDDEN", {
      code: "INVITATION_INVALID",
      message: "This invitation has expired, was withdrawn or has been used. Ask for a new link.",
    });
  }
  return invitation.id;
}
