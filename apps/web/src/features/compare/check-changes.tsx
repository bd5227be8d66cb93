import { formatUtilization } from "@shorebook/calc";
import { checkFigures } from "@shorebook/calc/internal";
import type { CheckChange, CheckState } from "@shorebook/changes";
import type { ReactElement } from "react";
import { VerdictBadge } from "../../toolkit/ui/badge.tsx";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { difference, signedUtilization } from "./difference.ts";
import type { Names } from "./names.ts";

export function CheckChanges({ checks, names }: { checks: CheckChange[]; names: Names }): ReactElement {
  return (
    <Table label="Checks before and after" className="card">
      <thead>
        <tr>
          <Th>Check</Th>
          <Th>{names.before}</Th>
          <Th>{names.after}</Th>
          <Th numeric className="max-sm:hidden">
            Change in utilization
          </Th>
        </tr>
      </thead>
      <tbody>
        {checks.map(({ id, title, before, after, verdictChanged }) => {
          const delta = difference(before?.utilization, after?.utilization);
          return (
            <tr key={id} className={verdictChanged ? "bg-warn-soft/50" : undefined}>
              <Td>
                <span className="font-medium">{title}</span>
                {verdictChanged && (
                  <span className="block text-xs font-medium text-warn">
                    {before ? (after ? "Verdict changed" : "Check removed") : "New check"}
                  </span>
                )}
              </Td>
              <CheckCell id={id} state={before} />
              <CheckCell id={id} state={after} />
              <Td numeric className="max-sm:hidden">
                {delta === null ? "–" : signedUtilization(delta)}
              </Td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}

export function CheckCell({ id, state }: { id: string; state: CheckState | null }): ReactElement {
  if (!state) return <Td className="text-muted">None</Td>;
  const { status, utilization } = state;
  const figures = checkFigures({ ...state, id });
  return (
    <Td className="tabular-nums">
      <span className="flex flex-wrap items-center gap-x-2">
        <VerdictBadge status={status} />
        {utilization !== null && formatUtilization(utilization)}
      </span>
      {figures && <span className="mt-0.5 block text-xs text-muted">{figures}</span>}
    </Td>
  );
}
