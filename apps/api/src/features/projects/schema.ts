import type { Project } from "@shorebook/database";
import { builder } from "../../toolkit/graphql/builder.ts";
import { childPages } from "../../toolkit/graphql/child-pages.ts";
import { byId, orderArg, pageArgs, paginate } from "../../toolkit/graphql/connection.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { defineLookup } from "../../toolkit/graphql/node.ts";
import { findTeam, RoleEnum, TeamNode } from "../teams/nodes.ts";
import { Viewer } from "../teams/viewer.ts";
import { archivedArg, archivedSql, whereArchived } from "./archived-filter.ts";
import { createProject } from "./create-project.ts";
import { ProjectConnection, ProjectNode } from "./nodes.ts";
import { ProjectPermissions } from "./permissions.ts";
import { renameProject, setProjectArchived } from "./update-project.ts";

builder.objectFields(ProjectNode.ref, (t) => ({
  name: t.exposeString("name", { description: "The project's name." }),
  createdAt: t.expose("createdAt", { type: "DateTime", description: "When it was started." }),
  archivedAt: t.expose("archivedAt", {
    type: "DateTime",
    nullable: true,
    description: "When it was archived, which makes it read-only. Null while it is in use.",
  }),
  team: t.field({
    type: TeamNode.ref,
    nullable: true,
    description: "The team that it belongs to. Null for a guest, or a token confined to the project.",
    resolve: ({ teamId }, _args, context) => findTeam(context, teamId),
  }),
  viewerRole: t.field({
    type: RoleEnum,
    description: "The higher of the caller's roles on the team and on the project.",
    resolve: async (project, _args, context) => (await context.access()).projectRole(project) ?? "VIEWER",
  }),
  viewerCan: t.field({
    type: ProjectPermissions,
    description: "What the caller may do here.",
    resolve: (project) => ({ project, designArchived: false }),
  }),
}));

const projectsOf = childPages<Project>({ table: "Project", parent: "teamId", key: "id" });

const listArgs = { ...pageArgs, ...orderArg, ...archivedArg };

builder.objectField(Viewer, "projects", (t) =>
  t.field({
    type: ProjectConnection.ref,
    description: "Every project that the caller may see, as a team's member or as a guest.",
    args: listArgs,
    async resolve(_viewer, args, context) {
      const { visibleProjects } = await context.access();
      return paginate(args, {
        ...byId,
        order: args.order,
        fetch: ({ range, order, take }) =>
          context.prisma.project.findMany({
            where: { AND: visibleProjects, id: range, ...whereArchived(args.archived) },
            orderBy: { id: order },
            take,
          }),
      });
    },
  }),
);

builder.objectField(TeamNode.ref, "projects", (t) =>
  t.field({
    type: ProjectConnection.ref,
    description: "The team's projects.",
    args: listArgs,
    resolve: ({ id }, args, context) =>
      paginate(args, {
        ...byId,
        order: args.order,
        fetch: (page) => projectsOf(context, id, page, archivedSql(args.archived)),
      }),
  }),
);

defineLookup("project", ProjectNode);

const outputs = { project: { node: ProjectNode, description: "The project." } };

defineMutation("projectCreate", {
  description: "Starts a project in a team. It takes a designer or an owner.",
  access: "authenticated",
  idempotent: true,
  input: (t) => ({
    teamId: t.id({ required: true, description: "The team." }),
    name: t.string({ required: true, description: "The project's name." }),
  }),
  outputs,
  perform: createProject,
});

defineMutation("projectRename", {
  description: "Renames a project. It takes an owner.",
  access: "authenticated",
  input: (t) => ({
    projectId: t.id({ required: true, description: "The project." }),
    name: t.string({ required: true, description: "Its new name." }),
  }),
  outputs,
  perform: renameProject,
});

defineMutation("projectArchive", {
  description: "Makes a project read-only and takes it off the lists. Nothing is erased. It takes an owner.",
  access: "authenticated",
  input: (t) => ({ projectId: t.id({ required: true, description: "The project." }) }),
  outputs,
  perform: (change, { projectId }) => setProjectArchived(change, projectId, true),
});

defineMutation("projectUnarchive", {
  description: "Puts an archived project back in use. It takes an owner.",
  access: "authenticated",
  input: (t) => ({ projectId: t.id({ required: true, description: "The project." }) }),
  outputs,
  perform: (change, { projectId }) => setProjectArchived(change, projectId, false),
});
