import type { Change } from "../../access/change.ts";
import { notFound, refusal } from "../../platform/refusal.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { addMentions, authorizeThread, checkComment, type CommentInput, inThread } from "./write-comment.ts";

const NAMING = { field: "commentId", noun: "comment" };

/** Those who were mentioned stay so, since they have been told. An edit can only add to them. */
export async function editComment(
  change: Change,
  { commentId: id, ...input }: CommentInput & { commentId: string },
): Promise<{ comment: string }> {
  const { tx, actor } = change;
  const found = await tx.comment.findUnique({ where: { id } });
  if (!found) throw notFound(NAMING.field, NAMING.noun);
  const thread = await authorizeThread(change, found.threadId, NAMING);
  if (found.authorId !== actor.userId)
    throw refusal("FORBIDDEN", NAMING.field, "Only its author can edit a comment.");
  const old = await tx.comment.findUniqueOrThrow({ where: { id }, include: { mentions: true } });
  const mentionIds = input.mentionIds?.filter(
    (personId) => !old.mentions.some(({ userId }) => userId === personId),
  );
  const { body, mentioned } = await checkComment(change, thread.revision.design.project, {
    ...input,
    mentionIds,
  });
  if (body === old.body && mentioned.length === 0) return { comment: id };

  const event = await recordEvent(tx, {
    ...inThread(change, thread),
    type: "COMMENT_EDITED",
    before: { body: old.body },
    after: { commentId: id, body },
  });
  await tx.commentEdit.create({
    data: {
      commentId: id,
      eventSequence: event.sequence,
      body: old.body,
      writtenAt: old.editedAt ?? old.createdAt,
    },
  });
  await tx.comment.update({ where: { id }, data: { body, editedAt: event.at } });
  await addMentions(change, thread, { id, body, authorName: event.actor.name }, mentioned);
  return { comment: id };
}
