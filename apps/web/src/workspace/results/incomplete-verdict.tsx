import { describeVerdict, type Results } from "@shorebook/calc";
import { type ReactElement, useState } from "react";
import { VerdictBadge } from "../../toolkit/ui/badge.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { WantingChecks } from "./wanting-checks.tsx";

/** The Incomplete badge, which opens what is missing. */
export function IncompleteVerdict({ checks }: Pick<Results, "checks">): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        title="Show what is missing"
        className="flex min-h-6 items-center rounded-full hover:*:ring-2 hover:*:ring-accent/40"
        onClick={() => setOpen(true)}
      >
        <VerdictBadge status="INCOMPLETE" />
      </button>
      {open && (
        <Dialog
          size="md"
          title={describeVerdict({ checks })}
          description="A design passes only when it has checks, and every one is made and holds."
          onClose={() => setOpen(false)}
        >
          <WantingChecks checks={checks} />
        </Dialog>
      )}
    </>
  );
}
