import type { CommentThread } from "@shorebook/database";
import { builder, type Types } from "../../toolkit/graphql/builder.ts";
import { pageBySequence } from "../../toolkit/graphql/by-sequence.ts";
import { pageArgs } from "../../toolkit/graphql/connection.ts";
import { groupLoader } from "../../toolkit/graphql/loader.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { DesignNode } from "../designs/nodes.ts";
import { loadOpenThreads } from "../reviews/loaders.ts";
import { RevisionNode } from "../revisions/nodes.ts";
import { addComment } from "./add-comment.ts";
import "./comment-fields.ts";
import { createThread } from "./create-thread.ts";
import { dismissMention } from "./dismiss-mention.ts";
import { editComment } from "./edit-comment.ts";
import { CommentNode, ThreadConnection, ThreadNode } from "./nodes.ts";
import { reaches } from "./reach.ts";
import { reopenThread, resolveThread } from "./resolve-thread.ts";
import { ThreadSubjectKind } from "./thread-fields.ts";
import { LONGEST_COMMENT, MOST_MENTIONS } from "./write-comment.ts";

const loadThreads = groupLoader(
  ({ prisma }, ids) =>
    prisma.commentThread.findMany({
      where: { designId: { in: ids } },
      include: { revision: { select: { number: true } } },
      orderBy: { eventSequence: "asc" },
    }),
  (thread) => thread.designId,
);

const threadArgs = {
  ...pageArgs,
  ...builder.args((t) => ({
    resolved: t.boolean({ description: "If true, only resolved threads; if false, only open ones." }),
  })),
};

function withState<Row extends CommentThread>(threads: Row[], resolved: boolean | null | undefined): Row[] {
  return threads.filter(({ resolvedAt }) => resolved == null || resolved === (resolvedAt !== null));
}

builder.objectField(DesignNode.ref, "threads", (t) =>
  t.field({
    type: ThreadConnection.ref,
    description: "The threads on all its revisions, oldest first.",
    args: threadArgs,
    resolve: async ({ id }, args, context) =>
      pageBySequence(args, withState(await loadThreads(context, id), args.resolved)),
  }),
);

builder.objectFields(RevisionNode.ref, (t) => ({
  threads: t.field({
    type: ThreadConnection.ref,
    description: "The threads that began on it or were open when it was issued, oldest first.",
    args: threadArgs,
    async resolve({ designId, number }, args, context) {
      const threads = (await loadThreads(context, designId)).filter((thread) => reaches(thread, number));
      return pageBySequence(args, withState(threads, args.resolved));
    },
  }),
  openThreadCount: t.int({
    description: "How many of its threads are open.",
    resolve: async ({ id }, _args, context) => (await loadOpenThreads(context, id)).length,
  }),
}));

const ThreadSubjectInput = builder.inputType("ThreadSubjectInput", {
  description: "What to pin a thread to.",
  fields: (t) => ({
    kind: t.field({ type: ThreadSubjectKind, required: true, description: "The kind of thing." }),
    id: t.string({ description: "The id of the load, pipe, layer, support or check." }),
    depth: t.float({ description: "For DEPTH: down from the top of the wall, in the revision's ft or m." }),
  }),
});

type InputBuilder = PothosSchemaTypes.InputFieldBuilder<Types, "InputObject">;

const commentInput = (t: InputBuilder) => ({
  body: t.string({ required: true, description: `Plain text, up to ${LONGEST_COMMENT} characters.` }),
  mentionIds: t.idList({
    description: `User ids of up to ${MOST_MENTIONS} people on the project to call on. Where the text has "@" and the name, it is highlighted.`,
  }),
});
const threadInput = (t: InputBuilder) => ({ threadId: t.id({ required: true, description: "The thread." }) });
const commentIdInput = (t: InputBuilder) => ({
  commentId: t.id({ required: true, description: "The comment." }),
});

const thread = { node: ThreadNode, description: "The thread." };
const comment = { node: CommentNode, description: "The comment." };

defineMutation("threadCreate", {
  description:
    "Starts a thread on a revision with its first comment. It takes the reviewer role or a higher one.",
  access: "authenticated",
  idempotent: true,
  input: (t) => ({
    revisionId: t.id({ required: true, description: "The revision." }),
    subject: t.field({ type: ThreadSubjectInput, description: "The design as a whole unless given." }),
    ...commentInput(t),
  }),
  outputs: { thread },
  perform: createThread,
});

defineMutation("threadResolve", {
  description:
    "Closes a thread, so that it follows into no later revision. It takes the reviewer role or a higher one.",
  access: "authenticated",
  input: threadInput,
  outputs: { thread },
  perform: resolveThread,
});

defineMutation("threadReopen", {
  description: "Opens a resolved thread again. It takes the reviewer role or a higher one.",
  access: "authenticated",
  input: threadInput,
  outputs: { thread },
  perform: reopenThread,
});

defineMutation("commentAdd", {
  description: "Replies in a thread, open or resolved. It takes the reviewer role or a higher one.",
  access: "authenticated",
  idempotent: true,
  input: (t) => ({ ...threadInput(t), ...commentInput(t) }),
  outputs: { comment, thread },
  perform: addComment,
});

defineMutation("commentEdit", {
  description:
    "Changes the caller's own comment and keeps what it said before. Mentions can be added, not taken back.",
  access: "authenticated",
  input: (t) => ({ ...commentIdInput(t), ...commentInput(t) }),
  outputs: { comment },
  perform: editComment,
});

defineMutation("mentionDismiss", {
  description: "Takes a comment that mentions the caller out of their inbox.",
  access: "authenticated",
  input: commentIdInput,
  outputs: { comment },
  perform: dismissMention,
});
