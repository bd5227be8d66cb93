import { countChecks } from "@shorebook/calc";
import { describeCounts } from "@shorebook/calc/internal";
import type { Comparison } from "@shorebook/changes";
import type { ReactElement } from "react";
import { VerdictBadge } from "../../toolkit/ui/badge.tsx";
import type { Names } from "./names.ts";

const SIDES = ["before", "after"] as const;

export function VerdictChange({ comparison, names }: { comparison: Comparison; names: Names }): ReactElement {
  return (
    <dl aria-label="Verdicts" className="card grid gap-x-6 gap-y-2 px-4 py-3 sm:grid-cols-2">
      {SIDES.map((side) => (
        <div key={side}>
          <dt className="mb-1 text-xs text-muted">{names[side]}</dt>
          <dd className="flex flex-wrap items-center gap-x-2">
            <VerdictBadge status={comparison.verdict[side]} />{" "}
            {describeCounts(countChecks({ checks: comparison.checks.flatMap((check) => check[side] ?? []) }))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
