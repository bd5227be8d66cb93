import { formatUtilization } from "@shorebook/calc";
import { describeCounts } from "@shorebook/calc/internal";
import type { ReactElement } from "react";
import type { CheckSummaryFragment } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { VerdictBadge } from "../../toolkit/ui/badge.tsx";

graphql(`
  fragment CheckSummary on Revision {
    verdict
    checkCounts {
      passed
      failed
      notChecked
      maxUtilization
    }
  }
`);

/** A revision's verdict in a list, with what keeps it from a Pass, or else how near it comes to failing. */
export function CheckSummary({ revision }: { revision: CheckSummaryFragment }): ReactElement {
  const { verdict, checkCounts } = revision;
  const { maxUtilization } = checkCounts;
  const grounds =
    verdict === "PASS"
      ? maxUtilization !== null && `up to ${formatUtilization(maxUtilization)}`
      : describeCounts({ ...checkCounts, passed: 0 });
  return (
    <span className="inline-flex items-center gap-1.5 text-xs text-muted">
      <VerdictBadge status={verdict} /> {grounds}
    </span>
  );
}
