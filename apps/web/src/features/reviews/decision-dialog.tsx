import clsx from "clsx";
import { type ReactElement, useState } from "react";
import type { Decision } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { FormDialog } from "../../toolkit/ui/dialog.tsx";
import { TextArea } from "../../toolkit/ui/field.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { useKeptText } from "../../toolkit/viewer/use-kept-text.ts";
import { CheckSummary } from "../checks/check-summary.tsx";
import { Reservations } from "./decision-record.tsx";
import { APPROVAL_BARS } from "./reviewer-row.tsx";
import { isApproval, STATUSES } from "./status-badge.tsx";
import { type Review, REVIEW_QUERY, type ReviewedRevision } from "./use-review.ts";

const SUBMIT = graphql(`
  mutation SubmitReview($input: ReviewSubmitInput!) {
    reviewSubmit(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

const CHOICES: { value: Decision; meaning: string }[] = [
  { value: "APPROVED", meaning: "No exceptions taken." },
  { value: "APPROVED_AS_NOTED", meaning: "Accepted, provided that your notes are followed." },
  { value: "REVISE_AND_RESUBMIT", meaning: "To be changed and issued again." },
  { value: "REJECTED", meaning: "Not accepted." },
];

interface Props {
  revision: ReviewedRevision;
  review: Review;
  onClose: () => void;
}

export function DecisionDialog({ revision, review: { approvalBar }, onClose }: Props): ReactElement {
  const submit = useAction(SUBMIT, { refetch: [REVIEW_QUERY], fields: ["note"] });
  const [decision, setDecision] = useState<Decision>();
  const note = useKeptText(`decision.${revision.id}`);
  const needsReason = isApproval(decision) && revision.reservations.length > 0;

  async function send(): Promise<void> {
    if (!decision) return;
    const idempotencyKey = `${note.idempotencyKey}-${decision}`;
    if (
      !(await submit.run({ input: { revisionId: revision.id, decision, note: note.text, idempotencyKey } }))
    )
      return;
    note.forget();
    onClose();
  }

  return (
    <FormDialog
      size="md"
      title={`Your decision on revision ${revision.number}`}
      description={
        <>
          It binds to this revision alone (hash{" "}
          <span className="font-mono">{revision.hash.slice(0, 12)}</span>) and stays on record. It is not a
          professional seal.
        </>
      }
      submitLabel="Submit decision"
      pending={submit.pending}
      error={submit.error}
      onSubmit={send}
      onClose={onClose}
    >
      <p className="flex flex-wrap items-center gap-2">
        Verdict of its checks <CheckSummary revision={revision} />
      </p>
      {revision.supersededBy && (
        <Notice tone="warn">
          Revision {revision.supersededBy.number} supersedes this one. Your decision will not carry to it.
        </Notice>
      )}
      {approvalBar && (
        <Notice tone="info">You {APPROVAL_BARS[approvalBar]}, so someone else must approve it.</Notice>
      )}
      <fieldset className="grid min-w-0 gap-2 sm:grid-cols-2">
        <legend className="sr-only">Decision</legend>
        {CHOICES.map(({ value, meaning }) => {
          const barred = approvalBar !== null && isApproval(value);
          return (
            <label
              key={value}
              className={clsx(
                "flex gap-2.5 rounded-lg border px-3 py-2 has-checked:border-accent has-checked:bg-accent-soft",
                barred ? "bg-sunken text-muted" : "cursor-pointer hover:border-line-strong",
              )}
            >
              <input
                type="radio"
                name="decision"
                required
                aria-label={STATUSES[value].label}
                className="mt-0.5 size-4 shrink-0 accent-accent"
                disabled={barred}
                checked={decision === value}
                onChange={() => setDecision(value)}
              />
              <span>
                <span className="block font-medium">{STATUSES[value].label}</span>
                <span className="block text-xs text-muted">{meaning}</span>
              </span>
            </label>
          );
        })}
      </fieldset>
      {needsReason && (
        <Notice tone="warn" title="To approve despite these, write your reason">
          <Reservations items={revision.reservations} />
        </Notice>
      )}
      <TextArea
        label={needsReason ? "Reason" : decision === "APPROVED" ? "Note (optional)" : "Note"}
        required={decision !== undefined && !isApproval(decision)}
        value={note.text}
        onChange={({ target }) => note.setText(target.value)}
        error={submit.fieldError("note")}
      />
    </FormDialog>
  );
}
