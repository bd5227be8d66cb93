import { useRouter } from "next/navigation";
import { type ReactElement, useTransition } from "react";
import { graphql } from "../../generated/index.ts";
import { ErrorState } from "../../toolkit/graphql/error-state.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { useIdempotencyKey } from "../../toolkit/graphql/use-idempotency-key.ts";
import { routes } from "../../toolkit/routes.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { TextArea } from "../../toolkit/ui/field.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { plural } from "../../toolkit/ui/plural.ts";
import { LoadingState } from "../../toolkit/ui/states.tsx";
import { useText } from "../../toolkit/ui/use-text.ts";
import { ComparisonView } from "../compare/comparison-view.tsx";
import { type Progress, useComparison } from "../compare/use-comparison.ts";
import { useDraftAndLatest } from "./draft-and-latest.ts";
import { DraftVerdict } from "./draft-verdict.tsx";
import { FirstIssue } from "./first-issue.tsx";

const ISSUE_REVISION = graphql(`
  mutation IssueRevision($input: RevisionCreateInput!) {
    revisionCreate(input: $input) {
      revision {
        id
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

export function IssueDialog({ designId, onClose }: { designId: string; onClose: () => void }): ReactElement {
  const router = useRouter();
  const query = useDraftAndLatest(designId);
  const { draft, latestRevision: latest = null } = query.data?.design ?? {};
  const progress = useComparison(latest, draft);
  const message = useText();
  const idempotencyKey = useIdempotencyKey();
  const issue = useAction(ISSUE_REVISION, {
    fields: ["message", "draftVersion"],
    refetchOnConflict: ["DraftAndLatest"],
  });
  const [opening, startOpening] = useTransition();
  const title = draft ? `Issue revision ${(latest?.number ?? 0) + 1}` : "Issue revision";

  async function submit(): Promise<void> {
    if (!draft) return;
    const input = { designId, draftVersion: draft.version, message: message.value, idempotencyKey };
    const revision = (await issue.run({ input }))?.revisionCreate.revision;
    if (revision) startOpening(() => router.push(routes.revision(revision.id)));
  }

  return (
    <Dialog
      title={title}
      description="A revision freezes the draft and its results for good. The draft stays editable."
      size="xl"
      onSubmit={submit}
      onClose={onClose}
      footer={
        <>
          {issue.error && (
            <Notice tone="fail" className="w-full">
              {issue.error}
            </Notice>
          )}
          {issue.fieldError("draftVersion") && (
            <Notice tone="warn" title="Nothing was issued" className="w-full">
              Someone changed the draft while this was open. Above is the draft as it is now: read it, then
              issue.
            </Notice>
          )}
          <TextArea
            label="Message"
            placeholder={latest ? "What changed, and why" : "What this revision is for"}
            rows={2}
            autoFocus
            className="flex-1 basis-80"
            error={issue.fieldError("message")}
            {...message}
          />
          <Button onClick={onClose}>Cancel</Button>
          <Button
            type="submit"
            variant="primary"
            disabled={!progress.outcome && progress.failure === undefined}
            pending={issue.pending || opening}
          >
            {title}
          </Button>
        </>
      }
    >
      {draft ? (
        <div
          role="group"
          aria-label="What will be issued"
          tabIndex={0}
          className="flex flex-col gap-4 outline-offset-4"
        >
          <Cautions progress={progress} />
          {latest ? (
            <ComparisonView
              progress={progress}
              names={{ before: `Revision ${latest.number}`, after: "Draft" }}
            />
          ) : (
            <FirstIssue progress={progress} />
          )}
        </div>
      ) : query.data || query.error ? (
        <ErrorState error={query.error} onRetry={() => query.refetch()} />
      ) : (
        <LoadingState />
      )}
    </Dialog>
  );
}

function Cautions({ progress: { outcome } }: { progress: Progress }): ReactElement | null {
  if (!outcome) return null;
  return (
    <>
      <DraftVerdict checks={outcome.checks} />
      {outcome.warnings.length > 0 && (
        <Notice tone="warn" title={`The draft has ${plural(outcome.warnings.length, "warning")}`}>
          <ul className="flex flex-col gap-1">
            {outcome.warnings.map(({ message }, index) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
