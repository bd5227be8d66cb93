import type { Project } from "@shorebook/database";
import { defineConnection } from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { preparedRow } from "../../toolkit/graphql/loader.ts";
import { defineNode } from "../../toolkit/graphql/node.ts";

const loadProject = preparedRow<Project>(`
  SELECT id AS key, id, "teamId", name, "createdAt", "archivedAt" FROM "Project" WHERE id = ANY($1)`);

export async function findProject(context: Context, id: string): Promise<Project | null> {
  const [project, access] = await Promise.all([loadProject(context, id), context.access()]);
  return project && access.can("view", project) ? project : null;
}

export const ProjectNode = defineNode("Project", {
  kind: "project",
  description: "A job: its designs, its members and its audit trail.",
  find: findProject,
});

export const ProjectConnection = defineConnection(ProjectNode.ref);
