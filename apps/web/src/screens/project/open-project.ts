import { createContext, use } from "react";
import type { ProjectFrameQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";

export const PROJECT = graphql(`
  query ProjectFrame($id: ID!) {
    project(id: $id) {
      id
      name
      archivedAt
      viewerRole
      viewerCan {
        edit
        manage
      }
      team {
        id
        name
      }
    }
  }
`);

export type Project = NonNullable<ProjectFrameQuery["project"]>;

export const ProjectContext = createContext<Project | null>(null);

export function useProject(): Project {
  const project = use(ProjectContext);
  if (!project) throw new Error("useProject needs a page inside <ProjectFrame>.");
  return project;
}
