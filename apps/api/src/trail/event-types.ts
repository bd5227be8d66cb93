import type { Json } from "@shorebook/audit";

type Values = Record<string, Json | Date | undefined>;
type Created<T extends Values> = { before?: undefined; after: T };
type Updated<T extends Values> = { before: Partial<T>; after: Partial<T> };
type Removed<T extends Values> = { before: T; after?: undefined };
type Marked = { before?: undefined; after?: undefined };
type Person = { id: string; name: string };
type Reviewed<T extends Values> = {
  before: { status: string };
  after: T & { status: string; revisionNumber: number };
};

export type DraftState = { version: number; document: unknown };

/** Every kind of change, with the old and new values that it must record. */
export interface EventValues {
  TEAM_CREATED: Created<{ name: string }>;
  TEAM_UPDATED: Updated<{ name: string }>;
  PROJECT_CREATED: Created<{ name: string } & Values>;
  PROJECT_UPDATED: Updated<{ name: string } & Values>;
  PROJECT_ARCHIVED: Marked;
  PROJECT_UNARCHIVED: Marked;
  MEMBER_ADDED: Created<{ role: string; invitationId?: string }>;
  MEMBER_ROLE_CHANGED: Updated<{ role: string }>;
  MEMBER_REMOVED: Removed<{ role: string }>;
  INVITATION_CREATED: Created<{ role: string; expiresAt: Date; email?: string | null }>;
  INVITATION_ACCEPTED: Marked;
  INVITATION_REVOKED: Marked;
  TOKEN_CREATED: Created<{ access: string; expiresAt: Date | null; scope?: string }>;
  TOKEN_REVOKED: Marked;
  DESIGN_CREATED: { before?: undefined; after: DraftState & { name: string; copiedFrom?: string } };
  DESIGN_UPDATED: Updated<{ name: string } & Values>;
  DESIGN_ARCHIVED: Marked;
  DESIGN_UNARCHIVED: Marked;
  DRAFT_UPDATED: { before: DraftState; after: DraftState };
  DRAFT_RESTORED: { before: DraftState; after: DraftState & { revisionNumber: number } };
  /** The subject is the revision, under the design's name. So it is for the review and share link events. */
  REVISION_CREATED: Created<{ number: number; hash: string; message: string; draftVersion?: number }>;
  SHARE_LINK_CREATED: Created<{ shareLinkId: string; revisionNumber: number; expiresAt: Date } & Values>;
  SHARE_LINK_REVOKED: Removed<{ shareLinkId: string; revisionNumber: number } & Values>;
  REVIEW_REQUESTED: Reviewed<{ reviewers: Person[]; dueOn: string | null }>;
  REVIEW_REQUEST_WITHDRAWN: Reviewed<{ reviewers: Person[] }>;
  REVIEW_SUBMITTED: Reviewed<{
    decisionId: string;
    decision: string;
    /** The same reviewer's decision until then. */
    earlierDecision: string | null;
    note: string;
    reservations: string[];
    revisionHash: string;
  }>;
  THREAD_CREATED: Created<{ revisionNumber: number; pinnedTo: string; commentId: string; body: string }>;
  THREAD_RESOLVED: Marked;
  THREAD_REOPENED: Marked;
  COMMENT_ADDED: Created<{ commentId: string; body: string }>;
  COMMENT_EDITED: { before: { body: string }; after: { commentId: string; body: string } };
}

export type EventType = keyof EventValues;
