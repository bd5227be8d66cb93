import type { Role } from "@shorebook/database";
import { z } from "zod";
import type { Change } from "../../access/change.ts";
import { newSecret } from "../../access/secrets.ts";
import { newId } from "../../platform/ids.ts";
import { checkExpiry, DAY } from "../../platform/input-rules.ts";
import { refusal } from "../../platform/refusal.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { authorizeScope } from "../members/scope.ts";
import { subjectOf } from "./find-invitation.ts";

export const INVITATION_DAYS = { usual: 7, most: 30 };

interface Input {
  teamId?: string | null;
  projectId?: string | null;
  role: Role;
  email?: string | null;
  expiresAt?: Date | null;
}

export async function createInvitation(
  change: Change,
  { teamId = null, projectId = null, role, ...input }: Input,
): Promise<{ invitation: string; token: string; url: string }> {
  const { tx, actor, mail, publicUrl } = change;
  if ((teamId === null) === (projectId === null)) {
    throw refusal("INVALID", "teamId", "Give either teamId or projectId.");
  }
  const place = await authorizeScope(change, { teamId, projectId }, "manage");
  const email = input.email?.trim() || null;
  if (email !== null && !z.email().max(254).safeParse(email).success) {
    throw refusal("INVALID", "email", "Enter an address such as name@example.com.");
  }
  const expiresAt = checkExpiry(
    input.expiresAt ?? new Date(Date.now() + INVITATION_DAYS.usual * DAY),
    INVITATION_DAYS.most,
  );

  const { secret, secretHash } = newSecret();
  const invitation = await tx.invitation.create({
    data: {
      id: newId("invitation"),
      secretHash,
      teamId,
      projectId,
      role,
      email,
      expiresAt,
      createdById: actor.userId,
    },
    include: { createdBy: true },
  });
  await recordEvent(tx, {
    trailId: place.id,
    actor,
    type: "INVITATION_CREATED",
    subject: subjectOf(invitation),
    after: { role, expiresAt },
  });

  const url = `${publicUrl}/invite/${secret}`;
  if (email !== null) {
    await mail.enqueue(tx, {
      to: email,
      subject: `Join ${place.name} on Shorebook`,
      text: [
        `${invitation.createdBy.name} invites you to ${place.name}, with the ${role.toLowerCase()} role.`,
        url,
        `The link works once, until ${expiresAt.toUTCString()}.`,
      ].join("\n\n"),
    });
  }
  return { invitation: invitation.id, token: secret, url };
}
