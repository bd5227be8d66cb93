"use client";

import { ClipboardCheck, UserPlus } from "lucide-react";
import type { ReactElement } from "react";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { Section } from "../../toolkit/ui/page.tsx";
import { plural } from "../../toolkit/ui/plural.ts";
import { Time } from "../../toolkit/ui/time.tsx";
import { useDialog } from "../../toolkit/ui/use-dialog.ts";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import { useDesignChanges } from "../live/use-design-changes.ts";
import { DecisionDialog } from "./decision-dialog.tsx";
import { DecisionRecord } from "./decision-record.tsx";
import { RequestDialog } from "./request-dialog.tsx";
import { ReviewerRow } from "./reviewer-row.tsx";
import { isApproval, STATUSES } from "./status-badge.tsx";
import { type ReviewedRevision, useReview } from "./use-review.ts";

export function ReviewPanel({ revisionId }: { revisionId: string }): ReactElement {
  const query = useReview(revisionId);
  return (
    <Loaded query={query} keep>
      {({ revision }) =>
        revision?.id === revisionId && <Panel revision={revision} reload={() => query.refetch()} />
      }
    </Loaded>
  );
}

function progressOf({ reviews }: ReviewedRevision): string | undefined {
  if (reviews.length === 0) return undefined;
  const approvals = reviews.filter(({ currentDecision }) => isApproval(currentDecision?.decision)).length;
  return `${approvals} of ${plural(reviews.length, "approval")}`;
}

function Panel({ revision, reload }: { revision: ReviewedRevision; reload: () => unknown }): ReactElement {
  const viewer = useViewer();
  const dialog = useDialog<"request" | "decide">();
  const { reviews, design } = revision;
  useDesignChanges(design.id, reload, { except: ["DRAFT_UPDATED"] });
  const mine = design.viewerCan.review
    ? reviews.find(({ reviewer }) => reviewer.id === viewer.id)
    : undefined;

  return (
    <Section
      title="Review"
      description={progressOf(revision)}
      actions={
        design.viewerCan.edit && (
          <Button
            icon={UserPlus}
            variant={reviews.length === 0 ? "primary" : "secondary"}
            onClick={dialog.opens("request")}
          >
            Request review
          </Button>
        )
      }
    >
      <div className="card divide-y">
        {reviews.length === 0 ? (
          <p className="px-3 py-3 text-muted">No one has been asked to review revision {revision.number}.</p>
        ) : (
          <ul aria-label="Reviewers" className="divide-y">
            {reviews.map((review) => (
              <ReviewerRow key={review.reviewer.id} revision={revision} review={review} />
            ))}
          </ul>
        )}
        <ReplacedDecisions revision={revision} />
        {mine && (
          <div className="flex flex-col p-3">
            <Button
              size="lg"
              icon={ClipboardCheck}
              variant={mine.isPending || !mine.currentDecision ? "primary" : "secondary"}
              onClick={dialog.opens("decide")}
            >
              {mine.currentDecision ? "Change decision" : "Give decision"}
            </Button>
          </div>
        )}
      </div>
      {dialog.shown === "request" && <RequestDialog revision={revision} onClose={dialog.close} />}
      {dialog.shown === "decide" && mine && (
        <DecisionDialog revision={revision} review={mine} onClose={dialog.close} />
      )}
    </Section>
  );
}

function ReplacedDecisions({ revision }: { revision: ReviewedRevision }): ReactElement | null {
  const replaced = revision.decisions.nodes.filter(({ isCurrent }) => !isCurrent);
  if (replaced.length === 0) return null;
  return (
    <details className="px-3 py-2">
      <summary className="text-xs text-muted">{plural(replaced.length, "earlier decision")}</summary>
      <ul className="mt-2 flex flex-col gap-3">
        {replaced.map((given) => (
          <li key={given.id} className="flex flex-col gap-1">
            <p className="text-xs text-muted">
              {given.reviewer.name}: {STATUSES[given.decision].label} · <Time value={given.decidedAt} />
            </p>
            <DecisionRecord {...given} />
          </li>
        ))}
      </ul>
    </details>
  );
}
