import type { ReviewDecision, ReviewRequest, Revision } from "@shorebook/database";
import { builder } from "../../toolkit/graphql/builder.ts";
import { defineConnection } from "../../toolkit/graphql/connection.ts";
import { loadUser, UserType } from "../teams/nodes.ts";
import { approvalBar } from "./authors.ts";
import { loadDecisions, loadEditors } from "./loaders.ts";
import { currentDecision } from "./status.ts";

export const DecisionEnum = builder.enumType("Decision", {
  description: "What a reviewer says of a revision, from the least severe to the most.",
  values: {
    APPROVED: { description: "Accepted as it is. An approval is a record, not a professional seal." },
    APPROVED_AS_NOTED: { description: "Accepted, provided that the notes are followed." },
    REVISE_AND_RESUBMIT: { description: "To be changed, and issued again for review." },
    REJECTED: { description: "Not accepted." },
  },
});

const ApprovalBarEnum = builder.enumType("ApprovalBar", {
  description: "Why a person cannot approve a revision. They can still object to it.",
  values: {
    ISSUED: { description: "They issued it." },
    EDITED: {
      description:
        "It holds work of theirs that no one has approved: edits since the last approved revision, or what a copy or a restore brought in.",
    },
  },
});

export const ReviewDecisionType = builder.objectRef<ReviewDecision>("ReviewDecision").implement({
  description:
    "What one reviewer said of one revision. It is never changed, and never carries to another revision.",
  fields: (t) => ({
    id: t.exposeID("id", { description: "The decision's id, as in an export." }),
    reviewer: t.field({
      type: UserType,
      description: "Who decided, under their name at the time.",
      resolve: ({ reviewerId, reviewerName }) => ({ id: reviewerId, name: reviewerName }),
    }),
    decision: t.expose("decision", { type: DecisionEnum, description: "What they decided." }),
    note: t.exposeString("note", { description: "What they wrote with it. It may be empty." }),
    reservations: t.exposeStringList("reservations", {
      description: "For an approval, the revision's `reservations` at the time. The note gives the reason.",
    }),
    revisionHash: t.exposeString("revisionHash", {
      description: "The hash of the revision that it is bound to.",
    }),
    decidedAt: t.expose("decidedAt", { type: "DateTime", description: "When it was given." }),
    isCurrent: t.boolean({
      description: "False once the same reviewer has decided again.",
      resolve: async ({ id, revisionId, reviewerId }, _args, context) =>
        currentDecision(await loadDecisions(context, revisionId), reviewerId)?.id === id,
    }),
  }),
});

export const ReviewDecisionConnection = defineConnection(ReviewDecisionType);

export const ReviewType = builder.objectRef<ReviewRequest & { revision: Revision }>("Review").implement({
  description: "One person who was asked to review a revision, and their answer so far.",
  fields: (t) => ({
    reviewer: t.field({
      type: UserType,
      description: "Who was asked.",
      resolve: ({ reviewerId }, _args, context) => loadUser(context, reviewerId),
    }),
    requestedBy: t.field({
      type: UserType,
      description: "Who last asked them.",
      resolve: ({ requestedById }, _args, context) => loadUser(context, requestedById),
    }),
    requestedAt: t.expose("requestedAt", { type: "DateTime", description: "When they were last asked." }),
    dueOn: t.expose("dueOn", {
      type: "Date",
      nullable: true,
      description: "When the decision is wanted, if said.",
    }),
    isPending: t.exposeBoolean("pending", {
      description:
        "Whether it waits in their inbox. It leaves when they decide, or are asked about a later revision.",
    }),
    currentDecision: t.field({
      type: ReviewDecisionType,
      nullable: true,
      description: "Their latest decision. Null until they give one.",
      resolve: async ({ revisionId, reviewerId }, _args, context) =>
        currentDecision(await loadDecisions(context, revisionId), reviewerId),
    }),
    approvalBar: t.field({
      type: ApprovalBarEnum,
      nullable: true,
      description: "Why they cannot approve. Null if they can.",
      async resolve({ revision, reviewerId }, _args, context) {
        const bar = approvalBar(revision, await loadEditors(context, revision.id), reviewerId);
        // A released program may handle each value of the enum and no other.
        return bar === "INHERITED" ? "EDITED" : bar;
      },
    }),
  }),
});
