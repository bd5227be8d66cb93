import type { ImportProblem } from "@shorebook/documents/spreadsheets";
import type { ReactElement } from "react";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { plural } from "../../toolkit/ui/plural.ts";

const MOST_PROBLEMS = 100;

function placeOf({ row, column }: ImportProblem): string {
  if (row === null) return column === null ? "" : `Column ${column}: `;
  return column === null ? `Row ${row}: ` : `Row ${row}, column ${column}: `;
}

/** The problems that no question stands for. */
export function ProblemList({ problems: all }: { problems: readonly ImportProblem[] }): ReactElement | null {
  const problems = all.filter(({ question }) => question === undefined);
  if (problems.length === 0) return null;
  return (
    <Notice tone="fail" title={`${plural(problems.length, "problem")} to fix`}>
      <ul aria-label="Problems" tabIndex={0} className="max-h-24 overflow-y-auto text-[13px]">
        {problems.slice(0, MOST_PROBLEMS).map((problem, index) => (
          <li key={index}>
            <span className="font-medium">{placeOf(problem)}</span>
            {problem.message}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
