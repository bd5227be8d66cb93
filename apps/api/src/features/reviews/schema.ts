import type { Revision } from "@shorebook/database";
import { builder } from "../../toolkit/graphql/builder.ts";
import { pageBySequence } from "../../toolkit/graphql/by-sequence.ts";
import { pageArgs } from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { required } from "../../toolkit/graphql/loader.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { findDesign } from "../designs/nodes.ts";
import { loadPeople } from "../members/people.ts";
import { findRevision, RevisionNode } from "../revisions/nodes.ts";
import { loadUser, UserType } from "../teams/nodes.ts";
import type { Editor } from "./authors.ts";
import { loadDecisions, loadEditors, loadRequests, loadReservations } from "./loaders.ts";
import { MOST_REVIEWERS, requestReview } from "./request-review.ts";
import { LONGEST_NOTE, submitReview } from "./submit-review.ts";
import { DecisionEnum, ReviewDecisionConnection, ReviewType } from "./types.ts";
import { withdrawRequest } from "./withdraw-request.ts";

async function laterRevision(context: Context, { id, designId }: Revision): Promise<Revision | null> {
  const { latestRevisionId } = await required(findDesign(context, designId));
  return latestRevisionId === null || latestRevisionId === id
    ? null
    : findRevision(context, latestRevisionId);
}

/** A copy must not tell its readers who works on another project. */
async function authorIdsOf(context: Context, { id, projectId, issuedById }: Revision): Promise<string[]> {
  const editors = await loadEditors(context, id);
  const isLocal = (editor: Editor): boolean => editor.projectId === projectId;
  const people = editors.every(isLocal) ? [] : await loadPeople(context, projectId);
  const known = editors.filter((editor) => isLocal(editor) || people.some(({ id }) => id === editor.userId));
  return [...new Set([issuedById, ...known.map(({ userId }) => userId).sort()])];
}

builder.objectFields(RevisionNode.ref, (t) => ({
  supersededBy: t.field({
    type: RevisionNode.ref,
    nullable: true,
    description: "The design's latest revision, approved or not. Null if this is the latest.",
    resolve: (revision, _args, context) => laterRevision(context, revision),
  }),
  reviews: t.field({
    type: [ReviewType],
    description: `Those who were asked to review it, at most ${MOST_REVIEWERS}, in the order first asked.`,
    resolve: async (revision, _args, context) =>
      (await loadRequests(context, revision.id)).map((request) => ({ ...request, revision })),
  }),
  decisions: t.field({
    type: ReviewDecisionConnection.ref,
    description: "Every decision given on it, replaced ones included, oldest first.",
    args: pageArgs,
    resolve: async ({ id }, args, context) => pageBySequence(args, await loadDecisions(context, id)),
  }),
  reservations: t.stringList({
    description:
      "Its failing checks, unchecked checks and open threads. To approve despite any takes a written reason.",
    resolve: ({ id }, _args, context) => loadReservations(context, id),
  }),
  authors: t.field({
    type: [UserType],
    description:
      "Who cannot approve it: its issuer, and those whose unapproved work it holds, by an edit, a copy or a restore. Someone whose work came from another project is listed only if among this project's `people`.",
    resolve: async (revision, _args, context) =>
      Promise.all((await authorIdsOf(context, revision)).map((userId) => loadUser(context, userId))),
  }),
}));

const outputs = { revision: { node: RevisionNode, description: "The revision, with its new status." } };

defineMutation("reviewRequest", {
  description:
    "Asks people to review a revision, besides any asked before. Asking someone again sets their due date anew, and leaves their decision standing. It takes a designer.",
  access: "authenticated",
  idempotent: true,
  input: (t) => ({
    revisionId: t.id({ required: true, description: "The revision." }),
    reviewerIds: t.idList({
      required: true,
      description: "User ids of people with the reviewer role or a higher one.",
    }),
    dueOn: t.field({ type: "Date", description: "When their decisions are wanted." }),
  }),
  outputs,
  perform: requestReview,
});

defineMutation("reviewRequestWithdraw", {
  description: "Stops waiting for one reviewer. A decision that they have given stands. It takes a designer.",
  access: "authenticated",
  input: (t) => ({
    revisionId: t.id({ required: true, description: "The revision." }),
    reviewerId: t.id({ required: true, description: "The reviewer's user id." }),
  }),
  outputs,
  perform: withdrawRequest,
});

defineMutation("reviewSubmit", {
  description:
    "Gives the caller's decision, which replaces their earlier one on this revision. It takes a signed-in person who was asked. The revision's `authors` cannot approve.",
  access: "person",
  idempotent: true,
  input: (t) => ({
    revisionId: t.id({ required: true, description: "The revision." }),
    decision: t.field({ type: DecisionEnum, required: true, description: "The decision." }),
    note: t.string({
      description: `Up to ${LONGEST_NOTE} characters. Required to approve a revision that has \`reservations\`.`,
    }),
  }),
  outputs,
  perform: submitReview,
});
