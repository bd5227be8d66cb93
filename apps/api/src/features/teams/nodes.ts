import type { Team, User } from "@shorebook/database";
import { builder } from "../../toolkit/graphql/builder.ts";
import { defineConnection } from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { required, rowLoader } from "../../toolkit/graphql/loader.ts";
import { defineNode } from "../../toolkit/graphql/node.ts";

const loadTeam = rowLoader(
  ({ prisma }, ids) => prisma.team.findMany({ where: { id: { in: ids } } }),
  (team) => team.id,
);

export async function findTeam(context: Context, id: string): Promise<Team | null> {
  return (await context.access()).canOnTeam("view", id) ? loadTeam(context, id) : null;
}

export const TeamNode = defineNode("Team", {
  kind: "team",
  description: "A firm or a group, whose members have their role on all its projects.",
  find: findTeam,
});

export const TeamConnection = defineConnection(TeamNode.ref);

const loadUserRow = rowLoader(
  ({ prisma }, ids) => prisma.user.findMany({ where: { id: { in: ids } } }),
  (user) => user.id,
);

/** The person named on something that the caller can already see. */
export function loadUser(context: Context, id: string): Promise<User> {
  return required(loadUserRow(context, id));
}

export const UserType = builder.objectRef<Pick<User, "id" | "name">>("User").implement({
  description: "A person, as named on their work. The name stays when they leave a team.",
  fields: (t) => ({
    id: t.exposeID("id", { description: "The person's id." }),
    name: t.exposeString("name", { description: "The name that they gave." }),
  }),
});

export const RoleEnum = builder.enumType("Role", {
  description: "What a member may do. Each role includes those below it.",
  values: {
    OWNER: { description: "Manages members and invitations, and renames and archives projects." },
    DESIGNER: { description: "Edits drafts, issues revisions, asks for reviews and shares revisions." },
    REVIEWER: { description: "Comments, and gives decisions when asked." },
    VIEWER: { description: "Reads and downloads." },
  },
});
