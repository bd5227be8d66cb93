import { type CheckStatus, formatUtilization, type Step } from "@shorebook/calc";
import clsx from "clsx";
import type { ReactElement } from "react";
import { NoValue } from "./amount.tsx";
import { ShowWork } from "./show-work.tsx";

interface UtilizationProps {
  value: number | null;
  of: string;
  /** Its check's, which colours the bar. Without one, the number alone does. */
  status?: CheckStatus | undefined;
  from?: { steps: readonly Step[] } | undefined;
}

const BARS: Record<CheckStatus, string> = { PASS: "bg-pass", FAIL: "bg-fail", NOT_CHECKED: "bg-line-strong" };

export function Utilization({ value, of, status, from }: UtilizationProps): ReactElement {
  if (value === null) return <NoValue />;
  const text = formatUtilization(value);
  return (
    <span className="inline-flex items-center gap-2 align-middle">
      <span aria-hidden className="h-1.5 w-14 overflow-hidden rounded-full bg-sunken max-sm:hidden">
        <span
          className={clsx("block h-full", BARS[status ?? (value > 1 ? "FAIL" : "PASS")])}
          style={{ width: `${Math.min(value, 1) * 100}%` }}
        />
      </span>
      <span className="min-w-8 text-right">
        {!from ? (
          text
        ) : (
          <ShowWork
            of={`Utilization of ${of}`}
            working={() => ({ title: of, answer: `Utilization ${text}`, steps: from.steps })}
          >
            {text}
          </ShowWork>
        )}
      </span>
    </span>
  );
}
