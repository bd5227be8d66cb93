import type { Role } from "@shorebook/database";
import type { Change } from "../../access/change.ts";
import { newId } from "../../platform/ids.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { type Scope, trailOf } from "../../trail/scope.ts";

/** Makes the caller a member. Whoever calls it has established their right to be one. */
export async function addMember(
  { tx, actor }: Change,
  scope: Scope,
  role: Role,
  invitationId?: string,
): Promise<void> {
  const { user } = await tx.membership.create({
    data: {
      id: newId("member"),
      userId: actor.userId,
      teamId: scope.teamId,
      projectId: scope.projectId,
      role,
    },
    include: { user: true },
  });
  await recordEvent(tx, {
    trailId: trailOf(scope),
    actor,
    type: "MEMBER_ADDED",
    subject: user,
    after: { role, invitationId },
  });
}
