import type { Comment, CommentThread } from "@shorebook/database";
import { defineConnection } from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { rowLoader } from "../../toolkit/graphql/loader.ts";
import { defineNode } from "../../toolkit/graphql/node.ts";
import { findDesign } from "../designs/nodes.ts";

const loadThread = rowLoader(
  ({ prisma }, ids) => prisma.commentThread.findMany({ where: { id: { in: ids } } }),
  (thread) => thread.id,
);

export async function findThread(context: Context, id: string): Promise<CommentThread | null> {
  const thread = await loadThread(context, id);
  return thread && (await findDesign(context, thread.designId)) && thread;
}

export const ThreadNode = defineNode("Thread", {
  kind: "thread",
  description:
    "A discussion pinned to part of a revision. While it is open, it follows that part into later revisions.",
  find: findThread,
});

export const ThreadConnection = defineConnection(ThreadNode.ref);

const loadComment = rowLoader(
  ({ prisma }, ids) => prisma.comment.findMany({ where: { id: { in: ids } } }),
  (comment) => comment.id,
);

export const CommentNode = defineNode<Comment>("Comment", {
  kind: "comment",
  description: "One message in a thread. It can be edited, but not erased.",
  async find(context, id) {
    const comment = await loadComment(context, id);
    return comment && (await findThread(context, comment.threadId)) && comment;
  },
});

export const CommentConnection = defineConnection(CommentNode.ref);
