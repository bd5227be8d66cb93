import { type Design, parseDesign } from "@shorebook/calc";
import { diffDesigns, parseSnapshot } from "@shorebook/changes";
import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { routes } from "../../toolkit/routes.ts";
import { FormDialog } from "../../toolkit/ui/dialog.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { plural } from "../../toolkit/ui/plural.ts";
import { toast } from "../../toolkit/ui/toast.tsx";
import { InputChanges } from "../compare/input-changes.tsx";
import { DownloadMine } from "../drafts/save-notices.tsx";
import { UnsavedEdits } from "../drafts/unsaved-notice.tsx";
import { discardWork, type UnsavedWork } from "../drafts/unsaved-work.ts";
import { useKeptWork } from "../drafts/use-kept-work.ts";
import { type DraftAndLatest, useDraftAndLatest } from "./draft-and-latest.ts";

const RESTORE_DRAFT = graphql(`
  mutation RestoreDraft($input: DraftRestoreInput!) {
    draftRestore(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

const DRAFT_MOVED =
  "Someone changed the draft while this was open, so nothing was restored. Read the list again.";

interface RestoreDialogProps {
  designId: string;
  revision: { id: string; number: number; canonicalJson: string };
  onClose: () => void;
}

export function RestoreDialog({ designId, revision, onClose }: RestoreDialogProps): ReactElement {
  const router = useRouter();
  const kept = useKeptWork(designId);
  const query = useDraftAndLatest(designId, { skip: !kept });
  const baseVersion = query.data?.design?.draft.version;
  const restore = useAction(RESTORE_DRAFT, {
    fields: ["baseVersion"],
    refetchOnConflict: ["DraftAndLatest"],
  });

  async function submit(): Promise<void> {
    if (baseVersion === undefined) return;
    if (!(await restore.run({ input: { revisionId: revision.id, baseVersion } }))) return;
    discardWork(kept ?? []);
    toast(`The draft now holds revision ${revision.number}.`);
    router.push(routes.design(designId));
  }

  return (
    <FormDialog
      title={`Restore revision ${revision.number} into the draft?`}
      description="No revision changes, and what the draft held stays in the audit trail."
      size="md"
      submitLabel="Restore"
      pending={restore.pending || baseVersion === undefined}
      error={restore.fieldError("baseVersion") ? DRAFT_MOVED : restore.error}
      onSubmit={submit}
      onClose={onClose}
    >
      {kept?.map(({ key, work }) => (
        <Discarded key={key} work={work} />
      ))}
      <Loaded query={query}>
        {({ design }) =>
          design && <Consequences design={design} restored={parseSnapshot(revision.canonicalJson).document} />
        }
      </Loaded>
    </FormDialog>
  );
}

function Discarded({ work }: { work: UnsavedWork }): ReactElement {
  return (
    <Notice
      tone="warn"
      title="Restoring discards your unsaved edits"
      action={<DownloadMine design={() => work.design} />}
    >
      <UnsavedEdits work={work} />
    </Notice>
  );
}

function Consequences({ design, restored }: { design: DraftAndLatest; restored: Design }): ReactElement {
  const draft = parseDesign(design.draft.document);
  if (!draft.ok) return <Notice tone="warn">The whole draft will be replaced.</Notice>;
  const { latestRevision: latest } = design;
  const unissued = latest
    ? diffDesigns(parseSnapshot(latest.canonicalJson).document, draft.design).length
    : 0;
  return (
    <>
      {unissued > 0 && (
        <Notice tone="warn" title={`The draft has ${plural(unissued, "change")} that no revision holds`}>
          To keep that work at hand, issue the draft or copy the design first.
        </Notice>
      )}
      <div role="group" aria-label="Changes to the draft" tabIndex={0} className="flex flex-col gap-1">
        <p className="font-medium">What changes in the draft</p>
        <InputChanges changes={diffDesigns(draft.design, restored)} />
      </div>
    </>
  );
}
