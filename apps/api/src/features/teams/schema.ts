import type { Access } from "../../access/access.ts";
import { builder } from "../../toolkit/graphql/builder.ts";
import { byId, pageArgs, paginate } from "../../toolkit/graphql/connection.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { defineLookup } from "../../toolkit/graphql/node.ts";
import { createTeam } from "./create-team.ts";
import { RoleEnum, TeamConnection, TeamNode } from "./nodes.ts";
import { renameTeam } from "./rename-team.ts";
import { Viewer } from "./viewer.ts";

const TeamPermissions = builder.objectRef<{ access: Access; teamId: string }>("TeamPermissions").implement({
  description: "What the caller may do on a team.",
  fields: (t) => ({
    createProject: t.boolean({
      description: "Start a project.",
      resolve: ({ access, teamId }) => access.canOnTeam("createProject", teamId),
    }),
    manage: t.boolean({
      description: "Rename the team, and manage its members and invitations.",
      resolve: ({ access, teamId }) => access.canOnTeam("manage", teamId),
    }),
  }),
});

builder.objectFields(TeamNode.ref, (t) => ({
  name: t.exposeString("name", { description: "The team's name." }),
  createdAt: t.expose("createdAt", { type: "DateTime", description: "When it was started." }),
  viewerRole: t.field({
    type: RoleEnum,
    description: "The caller's role.",
    resolve: async ({ id }, _args, context) => (await context.access()).teamRole(id) ?? "VIEWER",
  }),
  viewerCan: t.field({
    type: TeamPermissions,
    description: "What the caller may do here.",
    resolve: async ({ id }, _args, context) => ({ access: await context.access(), teamId: id }),
  }),
}));

builder.objectField(Viewer, "teams", (t) =>
  t.field({
    type: TeamConnection.ref,
    description: "The caller's teams, oldest first.",
    args: pageArgs,
    async resolve(_viewer, args, context) {
      const { visibleTeamIds } = await context.access();
      return paginate(args, {
        ...byId,
        fetch: ({ range, order, take }) =>
          context.prisma.team.findMany({
            where: { id: { in: visibleTeamIds, ...range } },
            orderBy: { id: order },
            take,
          }),
      });
    },
  }),
);

defineLookup("team", TeamNode);

defineMutation("teamCreate", {
  description: "Starts a team, with the caller as its owner.",
  access: "authenticated",
  idempotent: true,
  input: (t) => ({ name: t.string({ required: true, description: "The team's name." }) }),
  outputs: { team: { node: TeamNode, description: "The new team." } },
  perform: createTeam,
});

defineMutation("teamRename", {
  description: "Renames a team. It takes an owner.",
  access: "authenticated",
  input: (t) => ({
    teamId: t.id({ required: true, description: "The team." }),
    name: t.string({ required: true, description: "Its new name." }),
  }),
  outputs: { team: { node: TeamNode, description: "The team." } },
  perform: renameTeam,
});
