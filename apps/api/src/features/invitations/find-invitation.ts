import { sha256 } from "@shorebook/audit";
import type { Invitation, Prisma, Project, Team, Transaction, User } from "@shorebook/database";
import { Access } from "../../access/access.ts";

export type OpenInvitation = Invitation & { team: Team | null; project: Project | null; createdBy: User };

/**
 * The invitations that can still be accepted. One lapses when its sender stops being an owner:
 * otherwise someone who was removed could come back by a link of their own.
 */
export async function findOpenInvitations(
  database: Transaction,
  where: Prisma.InvitationWhereInput,
): Promise<OpenInvitation[]> {
  const unused = await database.invitation.findMany({
    where: { ...where, acceptedAt: null, revokedAt: null, expiresAt: { gt: new Date() } },
    include: { team: true, project: true, createdBy: { include: { memberships: true } } },
    orderBy: { id: "asc" },
  });
  return unused.filter(({ team, project, createdBy }) => {
    const sender = new Access({ kind: "person", userId: createdBy.id, sessionId: "" }, createdBy.memberships);
    return project ? sender.holds("manage", project) : team !== null && sender.holdsOnTeam("manage", team.id);
  });
}

export async function findOpenInvitation(
  database: Transaction,
  token: string,
): Promise<OpenInvitation | null> {
  return (await findOpenInvitations(database, { secretHash: sha256(token) }))[0] ?? null;
}

/** What the trail calls an invitation. Guests read the trail, so it holds no address. */
export function subjectOf({ id, role }: Invitation): { id: string; name: string } {
  return { id, name: `${role.toLowerCase()} invitation` };
}
