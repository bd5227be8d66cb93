import type { Decision, RevisionStatus } from "@shorebook/database";

/** A reviewer who has not decided stands between the objections and the approvals. */
const MOST_SEVERE_FIRST: RevisionStatus[] = [
  "REJECTED",
  "REVISE_AND_RESUBMIT",
  "IN_REVIEW",
  "APPROVED_AS_NOTED",
  "APPROVED",
];

interface Decided {
  reviewerId: string;
  decision: Decision;
}

/** A reviewer's latest decision, from a revision's decisions in the order they were given. */
export function currentDecision<Row extends Decided>(
  decisions: readonly Row[],
  reviewerId: string,
): Row | undefined {
  return decisions.findLast((decision) => decision.reviewerId === reviewerId);
}

/** The most severe of the current decisions. It is an approval only when all who were asked approve. */
export function statusOf(askedIds: readonly string[], decisions: readonly Decided[]): RevisionStatus {
  const standings = askedIds.map(
    (id): RevisionStatus => currentDecision(decisions, id)?.decision ?? "IN_REVIEW",
  );
  return MOST_SEVERE_FIRST.find((status) => standings.includes(status)) ?? "ISSUED";
}
