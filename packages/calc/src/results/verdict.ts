import type { CheckStatus } from "./results.ts";

/** What a design's checks come to, taken together. */
export type Verdict = "PASS" | "FAIL" | "INCOMPLETE";

export const VERDICT_NAMES: Record<Verdict, string> = {
  PASS: "Pass",
  FAIL: "Fail",
  INCOMPLETE: "Incomplete",
};

/** Results, or anything else that lists the statuses of a design's checks. */
interface Checked {
  checks: readonly { status: CheckStatus }[];
}

export interface CheckCounts {
  passed: number;
  failed: number;
  notChecked: number;
}

/**
 * Fail if any check fails. Otherwise Incomplete if any is not checked, or if there is none. Otherwise Pass.
 * It is never stored, so the results of any engine have one.
 */
export function verdictOf({ checks }: Checked): Verdict {
  if (checks.some(({ status }) => status === "FAIL")) return "FAIL";
  return checks.length > 0 && checks.every(({ status }) => status === "PASS") ? "PASS" : "INCOMPLETE";
}

/** Results as the command line and the API give them to programs. */
export function withVerdict<Results extends Checked>(results: Results): { verdict: Verdict } & Results {
  return { verdict: verdictOf(results), ...results };
}

export function countChecks({ checks }: Checked): CheckCounts {
  const count = (wanted: CheckStatus): number => checks.filter(({ status }) => status === wanted).length;
  return { passed: count("PASS"), failed: count("FAIL"), notChecked: count("NOT_CHECKED") };
}

/** The grounds of a verdict: "1 failing, 2 not checked, 5 passing". */
export function describeCounts({ passed, failed, notChecked }: CheckCounts): string {
  const parts = [
    failed > 0 && `${failed} failing`,
    notChecked > 0 && `${notChecked} not checked`,
    passed > 0 && `${passed} passing`,
  ];
  return parts.filter(Boolean).join(", ") || "no wall or pipe to check";
}

/** "Incomplete: 3 not checked, 2 passing". */
export function describeVerdict(results: Checked): string {
  return `${VERDICT_NAMES[verdictOf(results)]}: ${describeCounts(countChecks(results))}`;
}
