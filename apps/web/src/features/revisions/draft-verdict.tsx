import { describeVerdict, type Results, verdictOf } from "@shorebook/calc";
import type { ReactElement } from "react";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { WantingChecks } from "../../workspace/results/wanting-checks.tsx";

const TONES = { PASS: "pass", FAIL: "fail", INCOMPLETE: "warn" } as const;

/** The verdict that a draft would be issued with. */
export function DraftVerdict({ checks }: Pick<Results, "checks">): ReactElement {
  const verdict = verdictOf({ checks });
  const title = `The draft's verdict is ${describeVerdict({ checks })}`;
  return (
    <Notice tone={TONES[verdict]} title={title}>
      {verdict !== "PASS" && checks.length > 0 && (
        <div className="mt-1 flex flex-col gap-1.5">
          <WantingChecks checks={checks} />
          <p>You can still issue it. Approving it will take a written reason.</p>
        </div>
      )}
    </Notice>
  );
}
