import type { AuditEventType } from "../../generated/graphql.ts";

export type Scope = "team" | "project" | "design";

const WORK: Scope[] = ["project", "design"];
const ACCESS: Scope[] = ["team", "project"];

/** The kinds of event as a reader sorts them, and the timelines that have them. */
export const EVENT_GROUPS: { label: string; scopes: Scope[]; types: AuditEventType[] }[] = [
  { label: "Draft edits", scopes: WORK, types: ["DRAFT_UPDATED", "DRAFT_RESTORED"] },
  { label: "Revisions", scopes: WORK, types: ["REVISION_CREATED"] },
  {
    label: "Reviews",
    scopes: WORK,
    types: ["REVIEW_REQUESTED", "REVIEW_REQUEST_WITHDRAWN", "REVIEW_SUBMITTED"],
  },
  {
    label: "Comments",
    scopes: WORK,
    types: ["THREAD_CREATED", "THREAD_RESOLVED", "THREAD_REOPENED", "COMMENT_ADDED", "COMMENT_EDITED"],
  },
  { label: "Share links", scopes: WORK, types: ["SHARE_LINK_CREATED", "SHARE_LINK_REVOKED"] },
  {
    label: "Members",
    scopes: ACCESS,
    types: [
      "MEMBER_ADDED",
      "MEMBER_ROLE_CHANGED",
      "MEMBER_REMOVED",
      "INVITATION_CREATED",
      "INVITATION_ACCEPTED",
      "INVITATION_REVOKED",
    ],
  },
  { label: "API tokens", scopes: ACCESS, types: ["TOKEN_CREATED", "TOKEN_REVOKED"] },
  {
    label: "Created, renamed, archived",
    scopes: ["team", "project", "design"],
    types: [
      "TEAM_CREATED",
      "TEAM_UPDATED",
      "PROJECT_CREATED",
      "PROJECT_UPDATED",
      "PROJECT_ARCHIVED",
      "PROJECT_UNARCHIVED",
      "DESIGN_CREATED",
      "DESIGN_UPDATED",
      "DESIGN_ARCHIVED",
      "DESIGN_UNARCHIVED",
    ],
  },
];
