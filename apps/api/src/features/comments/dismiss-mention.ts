import { authorizeDesign } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { notFound } from "../../platform/refusal.ts";

const NAMING = { field: "commentId", noun: "comment" };

/** It changes one person's inbox and nothing of the project, so the trail does not record it. */
export async function dismissMention(
  change: Change,
  { commentId }: { commentId: string },
): Promise<{ comment: string }> {
  const { tx, actor } = change;
  const comment = await tx.comment.findUnique({ where: { id: commentId }, include: { thread: true } });
  if (!comment) throw notFound(NAMING.field, NAMING.noun);
  await authorizeDesign(change, comment.thread.designId, "view", NAMING);
  await tx.mention.updateMany({ where: { commentId, userId: actor.userId }, data: { pending: false } });
  return { comment: commentId };
}
