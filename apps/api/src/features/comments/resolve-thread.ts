import type { Change } from "../../access/change.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { authorizeThread, clearMentions, inThread } from "./write-comment.ts";

export async function resolveThread(
  change: Change,
  { threadId: id }: { threadId: string },
): Promise<{ thread: string }> {
  const { tx, actor } = change;
  const thread = await authorizeThread(change, id);
  if (thread.resolvedAt) return { thread: id };
  const { at } = await recordEvent(tx, { ...inThread(change, thread), type: "THREAD_RESOLVED" });
  const { _max } = await tx.revision.aggregate({
    where: { designId: thread.designId },
    _max: { number: true },
  });
  await tx.commentThread.update({
    where: { id },
    data: { resolvedAt: at, resolvedById: actor.userId, resolvedInNumber: _max.number },
  });
  await clearMentions(change, id);
  return { thread: id };
}

export async function reopenThread(
  change: Change,
  { threadId: id }: { threadId: string },
): Promise<{ thread: string }> {
  const thread = await authorizeThread(change, id);
  if (!thread.resolvedAt) return { thread: id };
  await recordEvent(change.tx, { ...inThread(change, thread), type: "THREAD_REOPENED" });
  await change.tx.commentThread.update({
    where: { id },
    data: { resolvedAt: null, resolvedById: null, resolvedInNumber: null },
  });
  return { thread: id };
}
