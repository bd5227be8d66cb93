import { loadAccess } from "../../access/access.ts";
import { requireWholeAccount } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { reaches } from "../../access/roles.ts";
import { Refusal, refusal } from "../../platform/refusal.ts";
import { lockTrail, recordEvent } from "../../trail/record-event.ts";
import { trailOf } from "../../trail/scope.ts";
import { setRole } from "../members/change-member.ts";
import { addMember } from "../teams/add-member.ts";
import { findOpenInvitation, type OpenInvitation, subjectOf } from "./find-invitation.ts";

export async function acceptInvitation(
  change: Change,
  { token }: { token: string },
): Promise<{ team: string; project: string }> {
  const { tx, actor, caller } = change;
  await requireWholeAccount(change);
  const trailId = trailOf(await requireOpen(change, token));
  await lockTrail(tx, trailId);
  // Read again under the lock: of two people who race for one link, the second finds it used.
  const invitation = await requireOpen(change, token);
  const { id, teamId, projectId, project, role } = invitation;
  const answer = { team: teamId ?? "", project: projectId ?? "" };

  const access = await loadAccess(tx, caller);
  if (reaches(project ? access.projectRole(project) : access.teamRole(trailId), role)) {
    const message = "You already have this role or a higher one. The link is still good for someone else.";
    throw new Refusal([{ code: "CONFLICT", field: "token", message }], answer);
  }

  await tx.invitation.update({ where: { id }, data: { acceptedAt: new Date(), acceptedById: actor.userId } });
  await recordEvent(tx, { trailId, actor, type: "INVITATION_ACCEPTED", subject: subjectOf(invitation) });
  const member = await tx.membership.findFirst({
    where: { userId: actor.userId, teamId, projectId },
    include: { user: true },
  });
  await (member ? setRole(change, member, role) : addMember(change, invitation, role, id));
  return answer;
}

async function requireOpen({ tx }: Change, token: string): Promise<OpenInvitation> {
  const invitation = await findOpenInvitation(tx, token);
  if (invitation) return invitation;
  throw refusal(
    "NOT_FOUND",
    "token",
    "This invitation has been used, has expired or was withdrawn. Ask for a new one.",
  );
}
