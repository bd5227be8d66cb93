import { FileCheck } from "lucide-react";
import { lazy, Suspense, useState, type ReactElement } from "react";
import { useAfterDraftSaved } from "../designs/after-draft-saved.ts";
import type { OpenDesign } from "../designs/open-design.ts";
import { Button } from "../ui/button.tsx";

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
