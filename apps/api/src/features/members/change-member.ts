import type { Membership, Role, User } from "@shorebook/database";
import type { Change } from "../../access/change.ts";
import { notFound, refusal } from "../../platform/refusal.ts";
import { lockTrail, recordEvent } from "../../trail/record-event.ts";
import { trailOf } from "../../trail/scope.ts";
import { authorizeScope } from "./scope.ts";

type Member = Membership & { user: User };

const NAMING = { field: "memberId", noun: "member" };

export async function updateMember(
  change: Change,
  input: { memberId: string; role: Role },
): Promise<{ member: string }> {
  const member = await authorizeMember(change, input.memberId, { selfMay: false });
  if (input.role !== "OWNER") await keepAnOwner(change, member);
  await setRole(change, member, input.role);
  return { member: member.id };
}

export async function setRole({ tx, actor }: Change, member: Member, role: Role): Promise<void> {
  if (role === member.role) return;
  await tx.membership.update({ where: { id: member.id }, data: { role } });
  await recordEvent(tx, {
    trailId: trailOf(member),
    actor,
    type: "MEMBER_ROLE_CHANGED",
    subject: member.user,
    before: { role: member.role },
    after: { role },
  });
}

/** Leaving a team also ends any role on its single projects, or the person would stay on as a guest. */
export async function removeMember(
  change: Change,
  input: { memberId: string },
): Promise<{ removedMemberId: string }> {
  const { tx, actor } = change;
  const member = await authorizeMember(change, input.memberId, { selfMay: true });
  await keepAnOwner(change, member);
  const { teamId, userId } = member;
  const onProjects =
    teamId === null
      ? []
      : await tx.membership.findMany({
          where: { userId, project: { teamId } },
          orderBy: { projectId: "asc" },
        });
  for (const { id, ...scope } of [member, ...onProjects]) {
    const trailId = trailOf(scope);
    await lockTrail(tx, trailId);
    const current = await tx.membership.findUnique({ where: { id } });
    if (!current) continue;
    await tx.membership.delete({ where: { id } });
    await recordEvent(tx, {
      trailId,
      actor,
      type: "MEMBER_REMOVED",
      subject: member.user,
      before: { role: current.role },
    });
  }
  return { removedMemberId: member.id };
}

async function authorizeMember(
  change: Change,
  id: string,
  { selfMay }: { selfMay: boolean },
): Promise<Member> {
  const found = await change.tx.membership.findUnique({ where: { id } });
  if (!found) throw notFound(NAMING.field, NAMING.noun);
  await authorizeScope(
    change,
    found,
    selfMay && found.userId === change.actor.userId ? "view" : "manage",
    NAMING,
  );
  const member = await change.tx.membership.findUnique({ where: { id }, include: { user: true } });
  if (!member) throw notFound(NAMING.field, NAMING.noun);
  return member;
}

async function keepAnOwner({ tx }: Change, { id, teamId, role }: Membership): Promise<void> {
  if (teamId === null || role !== "OWNER") return;
  if ((await tx.membership.count({ where: { teamId, role, id: { not: id } } })) === 0) {
    throw refusal(
      "CONFLICT",
      "memberId",
      "A team cannot lose its last owner. Make someone else an owner first.",
    );
  }
}
