import type { TrailEvent } from "@shorebook/audit";
import type { CommentThread, Project } from "@shorebook/database";
import { authorizeRevision, type Naming } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { checkText } from "../../platform/input-rules.ts";
import { notFound, refusal } from "../../platform/refusal.ts";
import type { Person } from "../members/people.ts";
import { type PlacedRevision, writeTo } from "../reviews/letters.ts";
import { requirePeople } from "../reviews/require-people.ts";
import { placeOf } from "./reach.ts";

// What starting a thread, replying and editing have in common.

export const LONGEST_COMMENT = 10_000;
export const MOST_MENTIONS = 20;

export interface CommentInput {
  body: string;
  mentionIds?: string[] | null;
}

export type PlacedThread = CommentThread & { revision: PlacedRevision };

export async function authorizeThread(
  change: Change,
  id: string,
  naming: Naming = { field: "threadId", noun: "thread" },
): Promise<PlacedThread> {
  const found = await change.tx.commentThread.findUnique({ where: { id } });
  if (!found) throw notFound(naming.field, naming.noun);
  const revision = await authorizeRevision(change, found.revisionId, "comment", naming);
  return { ...(await change.tx.commentThread.findUniqueOrThrow({ where: { id } })), revision };
}

/** The part of an event that places it in a thread. */
export function inThread(
  { actor }: Change,
  { id, subjectName, revision }: Pick<PlacedThread, "id" | "subjectName" | "revision">,
): { trailId: string; designId: string; actor: Change["actor"]; subject: { id: string; name: string } } {
  return {
    trailId: revision.projectId,
    designId: revision.designId,
    actor,
    subject: { id, name: subjectName },
  };
}

export async function checkComment(
  change: Change,
  project: Project,
  input: CommentInput,
): Promise<{ body: string; mentioned: Person[] }> {
  const body = checkText("body", input.body, LONGEST_COMMENT);
  if (body === "") throw refusal("INVALID", "body", "Write a comment.");
  const ids = [...new Set(input.mentionIds)];
  if (ids.length > MOST_MENTIONS) {
    throw refusal("INVALID", "mentionIds", `A comment mentions at most ${MOST_MENTIONS} people.`);
  }
  return {
    body,
    mentioned: await requirePeople(change, project, ids, { permission: "view", field: "mentionIds" }),
  };
}

/** Puts a comment in the inboxes and the mail of those whom it newly mentions. */
export async function addMentions(
  change: Change,
  thread: PlacedThread,
  comment: { id: string; body: string; authorName: string },
  people: Person[],
): Promise<void> {
  if (people.length === 0) return;
  const ids = people.map(({ id }) => id);
  await change.tx.mention.createMany({
    data: ids.map((userId) => ({ commentId: comment.id, userId, pending: userId !== change.actor.userId })),
  });
  const { design } = thread.revision;
  await writeTo(
    change,
    ids,
    { id: placeOf({ ...thread, design }), design },
    {
      subject: `${comment.authorName} mentioned you on ${design.name}`,
      paragraphs: [
        `${comment.authorName} mentioned you in a thread on ${design.name} (${thread.subjectName}):`,
        comment.body,
      ],
      anchor: thread.id,
    },
  );
}

/** Taking part in a thread answers whatever mentioned one in it. */
export async function clearMentions({ tx, actor }: Change, threadId: string): Promise<void> {
  await tx.mention.updateMany({
    where: { userId: actor.userId, comment: { threadId } },
    data: { pending: false },
  });
}

export async function storeComment(
  change: Change,
  thread: PlacedThread,
  { id, body, mentioned }: { id: string; body: string; mentioned: Person[] },
  { actor, sequence, at }: TrailEvent,
): Promise<void> {
  await change.tx.comment.create({
    data: { id, threadId: thread.id, authorId: actor.id, body, eventSequence: sequence, createdAt: at },
  });
  await addMentions(change, thread, { id, body, authorName: actor.name }, mentioned);
}
