import type { CommentThread } from "@shorebook/database";
import { ApiError } from "../../platform/api-error.ts";
import { builder } from "../../toolkit/graphql/builder.ts";
import { pageBySequence } from "../../toolkit/graphql/by-sequence.ts";
import { pageArgs } from "../../toolkit/graphql/connection.ts";
import { groupLoader, required } from "../../toolkit/graphql/loader.ts";
import { DesignNode, findDesign } from "../designs/nodes.ts";
import { findRevision, RevisionNode } from "../revisions/nodes.ts";
import { loadContent } from "../stored-content/content.ts";
import { loadUser, UserType } from "../teams/nodes.ts";
import { followSubject, type SubjectState } from "./follow-subject.ts";
import { CommentConnection, ThreadNode } from "./nodes.ts";

export const ThreadSubjectKind = builder.enumType("ThreadSubjectKind", {
  description: "What a thread can be pinned to.",
  values: {
    REVISION: { description: "The design as a whole." },
    LOAD: { description: "A load, by its id." },
    PIPE: { description: "A pipe, by its id." },
    LAYER: { description: "A soil layer, by its id." },
    SUPPORT: { description: "A support, by its id." },
    CHECK: { description: "A check, by its id." },
    DEPTH: { description: "A depth on the diagram." },
  },
});

const ThreadSubject = builder.objectRef<CommentThread>("ThreadSubject").implement({
  description: "What a thread is pinned to, as it was in the revision where the thread began.",
  fields: (t) => ({
    kind: t.expose("subjectKind", { type: ThreadSubjectKind, description: "The kind of thing." }),
    id: t.exposeString("subjectId", {
      nullable: true,
      description: "Its id in the design. Null for REVISION and DEPTH.",
    }),
    name: t.exposeString("subjectName", { description: "Its name." }),
    depth: t.exposeFloat("depth", { nullable: true, description: "For DEPTH, in that revision's ft or m." }),
  }),
});

const SubjectStateEnum = builder.enumType("SubjectState", {
  description: "How a thread's subject has fared since the thread began.",
  values: {
    UNCHANGED: { description: "It is as it was." },
    CHANGED: { description: "Its inputs or its results differ." },
    REMOVED: { description: "The revision does not have it." },
  },
});

const FollowedSubject = builder.objectRef<SubjectState>("FollowedSubject").implement({
  description: "A thread's subject in one revision.",
  fields: (t) => ({
    state: t.expose("state", { type: SubjectStateEnum, description: "Whether it has changed." }),
    name: t.exposeString("name", { description: "Its name there, or its old name if it was removed." }),
    depth: t.exposeFloat("depth", { nullable: true, description: "For DEPTH, in that revision's ft or m." }),
    changes: t.exposeStringList("changes", {
      description: "What changed, in words and that revision's units.",
    }),
  }),
});

const loadComments = groupLoader(
  ({ prisma }, ids) =>
    prisma.comment.findMany({ where: { threadId: { in: ids } }, orderBy: { eventSequence: "asc" } }),
  (comment) => comment.threadId,
);

builder.objectFields(ThreadNode.ref, (t) => ({
  design: t.field({
    type: DesignNode.ref,
    description: "The design that it is about.",
    resolve: ({ designId }, _args, context) => required(findDesign(context, designId)),
  }),
  revision: t.field({
    type: RevisionNode.ref,
    description: "The revision on which it began.",
    resolve: ({ revisionId }, _args, context) => required(findRevision(context, revisionId)),
  }),
  subject: t.field({
    type: ThreadSubject,
    description: "What it is pinned to.",
    resolve: (thread) => thread,
  }),
  subjectIn: t.field({
    type: FollowedSubject,
    description: "Its subject in another revision, set against the one on which it began.",
    args: {
      revisionId: t.arg.id({ description: "A revision of the same design. The latest unless given." }),
    },
    async resolve(thread, args, context) {
      const { latestRevisionId } = await required(findDesign(context, thread.designId));
      const revision = await findRevision(context, args.revisionId ?? latestRevisionId ?? thread.revisionId);
      if (revision?.designId !== thread.designId) {
        throw new ApiError("NOT_FOUND", "The thread's design has no such revision.");
      }
      const [origin, later] = await Promise.all([
        loadContent(context, thread.revisionId),
        loadContent(context, revision.id),
      ]);
      return followSubject(thread, origin, later);
    },
  }),
  createdAt: t.expose("createdAt", { type: "DateTime", description: "When it began." }),
  resolvedAt: t.expose("resolvedAt", {
    type: "DateTime",
    nullable: true,
    description: "Null while it is open.",
  }),
  resolvedBy: t.field({
    type: UserType,
    nullable: true,
    description: "Who resolved it. Null while it is open.",
    resolve: ({ resolvedById }, _args, context) =>
      resolvedById === null ? null : loadUser(context, resolvedById),
  }),
  comments: t.field({
    type: CommentConnection.ref,
    description: "Its comments, oldest first. There is always one.",
    args: pageArgs,
    resolve: async ({ id }, args, context) => pageBySequence(args, await loadComments(context, id)),
  }),
}));
