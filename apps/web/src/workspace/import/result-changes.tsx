import { formatNumber, formatUtilization, type Results } from "@shorebook/calc";
import { withUnit } from "@shorebook/calc/internal";
import { type CheckState, compareDesigns, type Snapshot } from "@shorebook/changes";
import type { ReactElement } from "react";
import { VerdictBadge } from "../../toolkit/ui/badge.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import type { Effect } from "./use-import-effect.ts";

function Standing({ state }: { state: CheckState | null }): ReactElement {
  if (!state) return <>–</>;
  return (
    <span className="inline-flex items-center gap-1.5">
      {state.utilization !== null && formatUtilization(state.utilization)}
      <VerdictBadge status={state.status} />
    </span>
  );
}

function figure(value: number | null, unit: string): string {
  return value === null ? "–" : withUnit(formatNumber(value), unit);
}

function Moves({ before, after }: { before: Snapshot; after: Snapshot }): ReactElement {
  const comparison = compareDesigns(before, after);
  const checks = comparison.checks.filter(
    (check) => check.verdictChanged || check.before?.utilization !== check.after?.utilization,
  );
  const figures = comparison.figures.filter(
    ({ before, after, unit }) => figure(before, unit) !== figure(after, unit),
  );
  if (checks.length + figures.length === 0)
    return <p className="text-muted">No check or main result moves.</p>;
  return (
    <Table label="Results that move" dense className="max-h-56 rounded-md border">
      <thead>
        <tr>
          <Th>Result</Th>
          <Th numeric>Before</Th>
          <Th numeric>After</Th>
        </tr>
      </thead>
      <tbody>
        {checks.map(({ id, title, before, after }) => (
          <tr key={`check ${id}`}>
            <Td>{title}</Td>
            <Td numeric>
              <Standing state={before} />
            </Td>
            <Td numeric>
              <Standing state={after} />
            </Td>
          </tr>
        ))}
        {figures.map(({ id, title, unit, before, after }) => (
          <tr key={id}>
            <Td>{title}</Td>
            <Td numeric>{figure(before, unit)}</Td>
            <Td numeric>{figure(after, unit)}</Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function newWarnings(before: Results | undefined, after: Results): string[] {
  const known = new Set(before?.warnings.map(({ message }) => message));
  return [...new Set(after.warnings.map(({ message }) => message))].filter((message) => !known.has(message));
}

export function ResultChanges({ before, after, resultsBefore: now, calculation }: Effect): ReactElement {
  if (!calculation) return <p className="text-muted">Calculating…</p>;
  if (!calculation.ok) {
    return (
      <Notice tone="warn" title="The design will need fixing afterwards">
        {calculation.errors[0]?.message}
      </Notice>
    );
  }
  const { results } = calculation;
  const warnings = newWarnings(now, results);
  return (
    <>
      {now ? (
        <Moves before={{ document: before, results: now }} after={{ document: after, results }} />
      ) : (
        <p className="text-muted">The design as it stands has no results to compare with.</p>
      )}
      {warnings.length > 0 && (
        <ul
          aria-label="New warnings"
          tabIndex={0}
          className="max-h-24 list-disc overflow-y-auto pl-5 text-xs text-warn"
        >
          {warnings.map((message) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      )}
    </>
  );
}
