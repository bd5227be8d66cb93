import type { Role } from "../../generated/graphql.ts";

export const ROLES: Record<Role, { label: string; description: string }> = {
  OWNER: { label: "Owner", description: "All that a designer does, and manages members and projects." },
  DESIGNER: {
    label: "Designer",
    description: "Edits drafts, issues and shares revisions, and reviews others' work.",
  },
  REVIEWER: { label: "Reviewer", description: "Comments, and gives a decision when asked." },
  VIEWER: { label: "Viewer", description: "Reads and downloads." },
};

export const ROLE_OPTIONS = (["OWNER", "DESIGNER", "REVIEWER", "VIEWER"] as const).map((value) => ({
  value,
  ...ROLES[value],
}));

/** What a role is given on. */
export interface Place {
  kind: "team" | "project";
  id: string;
  name: string;
}
