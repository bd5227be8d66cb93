import { type Check, formatUtilization, type Results } from "@shorebook/calc";
import { CHECK, checkSteps } from "@shorebook/calc/internal";
import type { ReactElement } from "react";
import { VerdictBadge } from "../../toolkit/ui/badge.tsx";
import type { Working } from "../view/view.ts";
import { ShowWork } from "../working/show-work.tsx";
import { Utilization } from "../working/utilization.tsx";

interface CheckProps {
  results: Results;
  check: Check;
}

/** A check that was not made has its reason and no steps, which would read as if it had been. */
function verdictWorking(results: Results, check: Check): Working {
  const { title, status, utilization, reason } = check;
  const note = reason ?? undefined;
  const verdict = CHECK.fields.status.choices[status].label;
  if (status === "NOT_CHECKED") return { title, answer: verdict, steps: [], note };
  const { all, source } = checkSteps(results, check);
  const answer =
    utilization === null ? verdict : `${verdict}, at a utilization of ${formatUtilization(utilization)}`;
  return { title, answer, steps: all, whole: source?.steps, note };
}

/** A check's badge, which opens its working or its reason. */
export function CheckVerdict({ results, check }: CheckProps): ReactElement {
  return (
    <ShowWork badge of={`Verdict of ${check.title}`} working={() => verdictWorking(results, check)}>
      <VerdictBadge status={check.status} />
    </ShowWork>
  );
}

export function CheckUtilization({ results, check }: CheckProps): ReactElement {
  const steps = checkSteps(results, check).utilization;
  return (
    <Utilization
      value={check.utilization}
      of={check.title}
      status={check.status}
      from={steps.length > 0 ? { steps } : undefined}
    />
  );
}

export function CheckReason({ check: { status, reason } }: Pick<CheckProps, "check">): ReactElement | null {
  return reason ? <p className={status === "FAIL" ? "text-fail" : "text-muted"}>{reason}</p> : null;
}
