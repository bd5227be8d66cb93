import type { Revision } from "@shorebook/database";
import { builder } from "../../toolkit/graphql/builder.ts";
import { childPages } from "../../toolkit/graphql/child-pages.ts";
import { orderArg, pageArgs, paginate, parseIntegerCursor } from "../../toolkit/graphql/connection.ts";
import { required } from "../../toolkit/graphql/loader.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { defineLookup } from "../../toolkit/graphql/node.ts";
import { DesignNode, findDesign } from "../designs/nodes.ts";
import { findProject, ProjectNode } from "../projects/nodes.ts";
import { loadUser, UserType } from "../teams/nodes.ts";
import { createRevision, freezeDraft, MESSAGE_LENGTH } from "./create-revision.ts";
import { findRevision, loadRevisionByNumber, RevisionConnection, RevisionNode } from "./nodes.ts";
import { recordFields } from "./record-fields.ts";

builder.objectFields(RevisionNode.ref, (t) => ({
  ...recordFields(t),
  draftVersion: t.exposeInt("draftVersion", { description: "The version of the draft that it froze." }),
  issuedBy: t.field({
    type: UserType,
    description: "Who issued it.",
    resolve: ({ issuedById }, _args, context) => loadUser(context, issuedById),
  }),
  design: t.field({
    type: DesignNode.ref,
    description: "The design that it is a revision of.",
    resolve: ({ designId }, _args, context) => required(findDesign(context, designId)),
  }),
  project: t.field({
    type: ProjectNode.ref,
    description: "The design's project.",
    resolve: ({ projectId }, _args, context) => required(findProject(context, projectId)),
  }),
  previous: t.field({
    type: RevisionNode.ref,
    nullable: true,
    description: "The revision before it. Null for the first.",
    resolve: ({ designId, number }, _args, context) => loadRevisionByNumber(context, designId, number - 1),
  }),
  isLatestApproved: t.boolean({
    description: "Whether it is the design's `latestApprovedRevision`.",
    resolve: async ({ id, designId }, _args, context) =>
      (await findDesign(context, designId))?.latestApprovedRevisionId === id,
  }),
  isLatest: t.boolean({
    description: "False once a later revision has superseded it.",
    resolve: async ({ id, designId }, _args, context) =>
      (await findDesign(context, designId))?.latestRevisionId === id,
  }),
}));

const revisionsOf = childPages<Revision>({ table: "Revision", parent: "designId", key: "number" });

builder.objectFields(DesignNode.ref, (t) => ({
  revisions: t.field({
    type: RevisionConnection.ref,
    description: "Its revisions.",
    args: { ...pageArgs, ...orderArg },
    resolve: ({ id }, args, context) =>
      paginate<Revision, number>(args, {
        order: args.order,
        cursorOf: ({ number }) => String(number),
        parseCursor: parseIntegerCursor,
        fetch: (page) => revisionsOf(context, id, page),
      }),
  }),
  revision: t.field({
    type: RevisionNode.ref,
    nullable: true,
    description: "Its revision with this number, if there is one.",
    args: { number: t.arg.int({ required: true, description: "The revision's number, from 1." }) },
    resolve: ({ id }, { number }, context) => loadRevisionByNumber(context, id, number),
  }),
  latestRevision: t.field({
    type: RevisionNode.ref,
    nullable: true,
    description: "Its newest revision, whatever its status. Null until one is issued.",
    resolve: ({ latestRevisionId: id }, _args, context) => (id === null ? null : findRevision(context, id)),
  }),
  latestApprovedRevision: t.field({
    type: RevisionNode.ref,
    nullable: true,
    description: "Its newest revision that is APPROVED or APPROVED_AS_NOTED, if any is.",
    resolve: ({ latestApprovedRevisionId: id }, _args, context) =>
      id === null ? null : findRevision(context, id),
  }),
}));

defineLookup("revision", RevisionNode);

defineMutation("revisionCreate", {
  description:
    "Calculates a design's draft and freezes it as the next revision. It takes a designer or an owner.",
  access: "authenticated",
  idempotent: true,
  input: (t) => ({
    designId: t.id({ required: true, description: "The design." }),
    draftVersion: t.int({
      required: true,
      description: "The version of the draft to issue. If it has moved on, the answer is CONFLICT.",
    }),
    message: t.string({ description: `What changed and why, in at most ${MESSAGE_LENGTH} characters.` }),
  }),
  outputs: { revision: { node: RevisionNode, description: "The new revision." } },
  prepare: freezeDraft,
  perform: createRevision,
});
