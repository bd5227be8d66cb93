import type { Change } from "../../access/change.ts";
import { newId } from "../../platform/ids.ts";
import { recordEvent } from "../../trail/record-event.ts";
import {
  authorizeThread,
  checkComment,
  clearMentions,
  type CommentInput,
  inThread,
  storeComment,
} from "./write-comment.ts";

export async function addComment(
  change: Change,
  input: CommentInput & { threadId: string },
): Promise<{ comment: string; thread: string }> {
  const thread = await authorizeThread(change, input.threadId);
  const comment = {
    id: newId("comment"),
    ...(await checkComment(change, thread.revision.design.project, input)),
  };
  const event = await recordEvent(change.tx, {
    ...inThread(change, thread),
    type: "COMMENT_ADDED",
    after: { commentId: comment.id, body: comment.body },
  });
  await clearMentions(change, thread.id);
  await storeComment(change, thread, comment, event);
  return { comment: comment.id, thread: thread.id };
}
