import { FileCheck } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import type { OpenDesign } from "../designs/open-design.ts";
import { useAfterDraftSaved } from "../drafts/after-draft-saved.ts";

const IssueDialog = lazy(async () => ({ default: (await import("./issue-dialog.tsx")).IssueDialog }));

export function IssueButton({ design }: { design: OpenDesign }): ReactElement {
  const afterDraftSaved = useAfterDraftSaved(design);
  const [saving, setSaving] = useState(false);
  const [issuing, setIssuing] = useState(false);

  async function begin(): Promise<void> {
    setSaving(true);
    await afterDraftSaved(() => setIssuing(true));
    setSaving(false);
  }

  return (
    <>
      <Button variant="primary" icon={FileCheck} pending={saving} onClick={() => void begin()}>
        Issue revision
      </Button>
      {issuing && (
        <Suspense>
          <IssueDialog designId={design.id} onClose={() => setIssuing(false)} />
        </Suspense>
      )}
    </>
  );
}
