import type { Project, Role, Transaction, User } from "@shorebook/database";
import { type Access, grantsOf } from "../../access/access.ts";
import { strongestRole } from "../../access/roles.ts";
import { groupLoader, required } from "../../toolkit/graphql/loader.ts";
import { findProject } from "../projects/nodes.ts";

export interface Person extends Pick<User, "id" | "name"> {
  projectId: string;
  role: Role | null;
}

/**
 * The people who can open each project, by id, as far as the caller may know of them. A guest must not
 * learn the team's members, so is told only of other guests and of those already named in the trail.
 */
export async function readPeople(
  database: Transaction,
  access: Access,
  projects: Project[],
): Promise<Person[]> {
  const asGuest = projects.filter(({ teamId }) => !access.canOnTeam("view", teamId)).map(({ id }) => id);
  const members = await database.membership.findMany({
    where: { OR: projects.map((project) => grantsOf("view", project)) },
    include: { user: { select: { id: true, name: true } } },
  });
  const actors = await database.auditEvent.groupBy({
    by: ["trailId", "actorId"],
    where: { trailId: { in: asGuest } },
  });
  return projects.flatMap(({ id: projectId, teamId }) => {
    const grants = members.filter((member) => member.projectId === projectId || member.teamId === teamId);
    const known = grants.filter(
      (grant) =>
        !asGuest.includes(projectId) ||
        grant.projectId === projectId ||
        actors.some(({ trailId, actorId }) => trailId === projectId && actorId === grant.userId),
    );
    return [...new Map(known.map(({ user }) => [user.id, user])).values()]
      .map((user) => ({
        ...user,
        projectId,
        role: strongestRole(grants.filter(({ userId }) => userId === user.id)),
      }))
      .sort((a, b) => (a.id < b.id ? -1 : 1));
  });
}

/** The same, by a project's id. */
export const loadPeople = groupLoader(
  async (context, ids) => {
    const projects = await Promise.all(ids.map((id) => required(findProject(context, id))));
    return readPeople(context.prisma, await context.access(), projects);
  },
  (person) => person.projectId,
);
