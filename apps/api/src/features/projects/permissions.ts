import type { Project } from "@shorebook/database";
import { needsActive, type ProjectPermission } from "../../access/roles.ts";
import { builder } from "../../toolkit/graphql/builder.ts";

const MEANINGS: Record<Exclude<ProjectPermission, "view">, string> = {
  comment: "Start, answer and resolve comment threads.",
  review: "Give a decision, when asked for one.",
  edit: "Create designs, edit drafts, issue revisions and ask for reviews.",
  share: "Make and revoke share links.",
  manage: "Rename and archive the project, and manage its members and invitations.",
};

export const ProjectPermissions = builder
  .objectRef<{ project: Project; designArchived: boolean }>("ProjectPermissions")
  .implement({
    description: "What the caller may do on a project or one of its designs, as it stands now.",
    fields(t) {
      const flag = (permission: keyof typeof MEANINGS) =>
        t.boolean({
          description: MEANINGS[permission],
          resolve: async ({ project, designArchived }, _args, context) =>
            (await context.access()).can(permission, project) && !(designArchived && needsActive(permission)),
        });
      return {
        comment: flag("comment"),
        review: flag("review"),
        edit: flag("edit"),
        share: flag("share"),
        manage: flag("manage"),
      };
    },
  });
