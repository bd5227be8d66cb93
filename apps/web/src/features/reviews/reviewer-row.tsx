import { Clock, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { graphql } from "../../generated/index.ts";
import { ConfirmDialog } from "../../toolkit/graphql/confirm-dialog.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { Avatar } from "../../toolkit/ui/avatar.tsx";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { IconButton } from "../../toolkit/ui/button.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { DecisionRecord } from "./decision-record.tsx";
import { DueDate } from "./due-date.tsx";
import { isApproval, StatusBadge } from "./status-badge.tsx";
import { type Review, REVIEW_QUERY, type ReviewedRevision } from "./use-review.ts";

const WITHDRAW = graphql(`
  mutation WithdrawReviewRequest($input: ReviewRequestWithdrawInput!) {
    reviewRequestWithdraw(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

export const APPROVAL_BARS = {
  ISSUED: "issued this revision",
  EDITED: "worked on this revision or on what it was made from",
};

interface Props {
  revision: ReviewedRevision;
  review: Review;
}

export function ReviewerRow({ revision, review }: Props): ReactElement {
  const [withdrawing, setWithdrawing] = useState(false);
  const { reviewer, currentDecision: given, isPending, dueOn, approvalBar } = review;
  return (
    <li className="flex gap-2.5 p-3">
      <Avatar name={reviewer.name} />
      <div className="flex min-w-0 flex-1 flex-col gap-1.5">
        <div>
          <p className="font-medium">{reviewer.name}</p>
          <p className="text-xs text-muted">
            {given ? (
              <Time value={given.decidedAt} />
            ) : (
              <>
                Asked by {review.requestedBy.name} · <Time value={review.requestedAt} dateOnly />
              </>
            )}
          </p>
        </div>
        <div className="flex flex-wrap gap-1.5">
          {given && <StatusBadge status={given.decision} />}
          {(isPending || !given) && <Badge icon={Clock}>{given ? "Asked again" : "No decision yet"}</Badge>}
          {isPending && dueOn && <DueDate dueOn={dueOn} />}
        </div>
        {given && <DecisionRecord {...given} />}
        {approvalBar && (
          <p className="text-xs text-warn">
            {isApproval(given?.decision) ? "Not an independent approval" : "Cannot approve"}:{" "}
            {APPROVAL_BARS[approvalBar]}.
          </p>
        )}
      </div>
      {revision.design.viewerCan.edit && (isPending || !given) && (
        <IconButton
          size="sm"
          icon={X}
          label={`Withdraw the request to ${reviewer.name}`}
          onClick={() => setWithdrawing(true)}
        />
      )}
      {withdrawing && (
        <WithdrawDialog revision={revision} review={review} onClose={() => setWithdrawing(false)} />
      )}
    </li>
  );
}

function consequenceOf({ revision, review }: Props): string {
  if (review.currentDecision) return "The decision that they gave stands.";
  const others = revision.reviews.filter((other) => other !== review);
  const approves =
    others.length > 0 && others.every(({ currentDecision }) => isApproval(currentDecision?.decision));
  return approves
    ? `Everyone else has approved, so revision ${revision.number} becomes approved without them.`
    : "The revision will no longer wait for their decision.";
}

function WithdrawDialog({ onClose, ...props }: Props & { onClose: () => void }): ReactElement {
  const { reviewer } = props.review;
  return (
    <ConfirmDialog
      title={`Withdraw the request to ${reviewer.name}?`}
      description={`${consequenceOf(props)} The audit trail records this.`}
      submitLabel="Withdraw"
      action={useAction(WITHDRAW, { refetch: [REVIEW_QUERY] })}
      variables={{ input: { revisionId: props.revision.id, reviewerId: reviewer.id } }}
      onClose={onClose}
    />
  );
}
