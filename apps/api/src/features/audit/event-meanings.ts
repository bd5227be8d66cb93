import { type EventData, valueAfter } from "@shorebook/audit";
import { z } from "zod";
import type { EventType } from "../../trail/event-types.ts";

/** The parts of an event that sentences are made of. */
interface Words {
  subject: string;
  /** "revision 2 of North wall" */
  revision: string;
  /** A recorded value, new if there is one and otherwise old. */
  value(field: string): string;
  /** Whether the actor is also the subject. */
  self: boolean;
}

interface Meaning {
  description: string;
  /** What the actor did, to follow their name. */
  phrase(words: Words): string;
}

const meaning = (description: string, phrase: Meaning["phrase"]): Meaning => ({ description, phrase });

const VERDICTS: Record<string, (revision: string) => string> = {
  APPROVED: (revision) => `approved ${revision}`,
  APPROVED_AS_NOTED: (revision) => `approved ${revision} as noted`,
  REVISE_AND_RESUBMIT: (revision) => `returned ${revision} to revise and resubmit`,
  REJECTED: (revision) => `rejected ${revision}`,
};

export const EVENT_MEANINGS: Record<EventType, Meaning> = {
  TEAM_CREATED: meaning("A team was started.", (w) => `started the team ${w.subject}`),
  TEAM_UPDATED: meaning("A team was renamed.", (w) => `renamed the team to ${w.subject}`),
  PROJECT_CREATED: meaning("A project was started.", (w) => `started the project ${w.subject}`),
  PROJECT_UPDATED: meaning("A project was renamed.", (w) => `renamed the project to ${w.subject}`),
  PROJECT_ARCHIVED: meaning("A project was archived.", (w) => `archived the project ${w.subject}`),
  PROJECT_UNARCHIVED: meaning("A project was put back in use.", (w) => `put ${w.subject} back in use`),
  MEMBER_ADDED: meaning("Someone became a member.", (w) =>
    w.self ? `joined as ${w.value("role").toLowerCase()}` : `added ${w.subject}`,
  ),
  MEMBER_ROLE_CHANGED: meaning("A member's role was changed.", (w) => `changed the role of ${w.subject}`),
  MEMBER_REMOVED: meaning("A member left or was removed.", (w) => (w.self ? "left" : `removed ${w.subject}`)),
  INVITATION_CREATED: meaning("An invitation was made.", (w) => `made an invitation (${w.subject})`),
  INVITATION_ACCEPTED: meaning("An invitation was accepted.", (w) => `accepted an invitation (${w.subject})`),
  INVITATION_REVOKED: meaning("An invitation was withdrawn.", (w) => `withdrew an invitation (${w.subject})`),
  TOKEN_CREATED: meaning("An API token was made.", (w) => `made the API token ${w.subject}`),
  TOKEN_REVOKED: meaning("An API token was revoked.", (w) => `revoked the API token ${w.subject}`),
  DESIGN_CREATED: meaning("A design was created or copied.", (w) => `created the design ${w.subject}`),
  DESIGN_UPDATED: meaning("A design was renamed.", (w) => `renamed a design to ${w.subject}`),
  DESIGN_ARCHIVED: meaning("A design was archived.", (w) => `archived the design ${w.subject}`),
  DESIGN_UNARCHIVED: meaning("A design was put back in use.", (w) => `put ${w.subject} back in use`),
  DRAFT_UPDATED: meaning("A draft was edited.", (w) => `edited the draft of ${w.subject}`),
  DRAFT_RESTORED: meaning(
    "A revision was copied into the draft.",
    (w) => `restored ${w.revision} into the draft`,
  ),
  REVISION_CREATED: meaning("A revision was issued.", (w) => `issued ${w.revision}`),
  SHARE_LINK_CREATED: meaning("A link to a revision was made.", (w) => `made a share link to ${w.revision}`),
  SHARE_LINK_REVOKED: meaning(
    "A link to a revision was revoked.",
    (w) => `revoked a share link to ${w.revision}`,
  ),
  REVIEW_REQUESTED: meaning(
    "Reviewers were asked.",
    (w) => `asked ${w.value("reviewers")} to review ${w.revision}`,
  ),
  REVIEW_REQUEST_WITHDRAWN: meaning(
    "A request for review was withdrawn.",
    (w) => `withdrew the request that ${w.value("reviewers")} review ${w.revision}`,
  ),
  REVIEW_SUBMITTED: meaning(
    "A reviewer gave a decision.",
    (w) => VERDICTS[w.value("decision")]?.(w.revision) ?? `decided on ${w.revision}`,
  ),
  THREAD_CREATED: meaning("A comment thread was started.", (w) => `commented on ${w.subject}`),
  THREAD_RESOLVED: meaning("A thread was resolved.", (w) => `resolved a thread on ${w.subject}`),
  THREAD_REOPENED: meaning("A thread was reopened.", (w) => `reopened a thread on ${w.subject}`),
  COMMENT_ADDED: meaning("A thread was answered.", (w) => `replied on ${w.subject}`),
  COMMENT_EDITED: meaning("A comment was edited.", (w) => `edited a comment on ${w.subject}`),
};

export function isEventType(type: string): type is EventType {
  return Object.hasOwn(EVENT_MEANINGS, type);
}

const people = z.array(z.object({ name: z.string() }));
const AND = new Intl.ListFormat("en-US");

/** One sentence, with the names as they were at the time. */
export function summarize(type: string, actor: { id: string; name: string }, data: EventData): string {
  if (!isEventType(type)) return `${actor.name}: ${type}`;
  const value = (field: string): string => {
    const found = valueAfter(data, field) ?? data.changes.find((change) => change.field === field)?.before;
    const names = people.safeParse(found).data?.map(({ name }) => name);
    return names ? AND.format(names) : String(found ?? "");
  };
  const subject = data.subject.name;
  const revision = `revision ${value("revisionNumber") || value("number")} of ${subject}`;
  const self = actor.id === data.subject.id;
  return `${actor.name} ${EVENT_MEANINGS[type].phrase({ subject, revision, value, self })}`;
}
