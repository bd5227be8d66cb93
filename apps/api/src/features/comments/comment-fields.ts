import type { CommentEdit } from "@shorebook/database";
import { builder } from "../../toolkit/graphql/builder.ts";
import { pageBySequence } from "../../toolkit/graphql/by-sequence.ts";
import { defineConnection, pageArgs } from "../../toolkit/graphql/connection.ts";
import { groupLoader, required } from "../../toolkit/graphql/loader.ts";
import { loadUser, UserType } from "../teams/nodes.ts";
import { CommentNode, findThread, ThreadNode } from "./nodes.ts";

const CommentVersion = builder.objectRef<CommentEdit>("CommentVersion").implement({
  description: "What a comment said before an edit.",
  fields: (t) => ({
    body: t.exposeString("body", { description: "The text." }),
    writtenAt: t.expose("writtenAt", { type: "DateTime", description: "When that text was written." }),
  }),
});

const CommentVersionConnection = defineConnection(CommentVersion);

const loadEdits = groupLoader(
  ({ prisma }, ids) =>
    prisma.commentEdit.findMany({ where: { commentId: { in: ids } }, orderBy: { eventSequence: "asc" } }),
  (edit) => edit.commentId,
);

const loadMentions = groupLoader(
  ({ prisma }, ids) =>
    prisma.mention.findMany({ where: { commentId: { in: ids } }, orderBy: { userId: "asc" } }),
  (mention) => mention.commentId,
);

builder.objectFields(CommentNode.ref, (t) => ({
  thread: t.field({
    type: ThreadNode.ref,
    description: "The thread that it is in.",
    resolve: ({ threadId }, _args, context) => required(findThread(context, threadId)),
  }),
  author: t.field({
    type: UserType,
    description: "Who wrote it.",
    resolve: ({ authorId }, _args, context) => loadUser(context, authorId),
  }),
  body: t.exposeString("body", { description: "Plain text, never markup." }),
  mentions: t.field({
    type: [UserType],
    description: "Those whom it calls on.",
    resolve: async ({ id }, _args, context) =>
      Promise.all((await loadMentions(context, id)).map(({ userId }) => loadUser(context, userId))),
  }),
  createdAt: t.expose("createdAt", { type: "DateTime", description: "When it was first written." }),
  editedAt: t.expose("editedAt", {
    type: "DateTime",
    nullable: true,
    description: "When it was last edited, if ever.",
  }),
  earlierVersions: t.field({
    type: CommentVersionConnection.ref,
    description: "What it said before each edit, oldest first.",
    args: pageArgs,
    resolve: async ({ id }, args, context) => pageBySequence(args, await loadEdits(context, id)),
  }),
}));
