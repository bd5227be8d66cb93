import type { ReactElement } from "react";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { CheckCell } from "../compare/check-changes.tsx";
import { Unfinished } from "../compare/comparison-view.tsx";
import type { Progress } from "../compare/use-comparison.ts";

/** Stands in for the comparison while a design has no revision. */
export function FirstIssue({ progress: { outcome, failure } }: { progress: Progress }): ReactElement {
  if (!outcome) return <Unfinished label="Calculating" failure={failure} />;
  return (
    <>
      <p>This is the design's first revision, so there is nothing to compare it with.</p>
      {outcome.checks.length > 0 && (
        <Table label="Checks" className="card">
          <thead>
            <tr>
              <Th>Check</Th>
              <Th>Verdict and utilization</Th>
            </tr>
          </thead>
          <tbody>
            {outcome.checks.map((check) => (
              <tr key={check.id}>
                <Td className="font-medium">{check.title}</Td>
                <CheckCell id={check.id} state={check} />
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </>
  );
}
