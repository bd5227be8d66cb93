// How a package words a design's verdict, and each of its checks.
import {
  type Check,
  type CheckStatus,
  describeSafetyFactor,
  describeVerdict,
  formatCheck,
  type Results,
  type Verdict,
  verdictOf,
  withUnit,
} from "@shorebook/calc";
import { STATUSES } from "../../wording/results.ts";
import { aside, type Block, paragraph, type Text, type Tone, topic } from "../typeset/blocks.ts";
import { steps } from "./steps.ts";
import { type Subject, utilizationOf } from "./subject.ts";

const TONES: Record<CheckStatus | Verdict, Tone> = {
  PASS: "pass",
  FAIL: "fail",
  NOT_CHECKED: "warn",
  INCOMPLETE: "warn",
};

export function statusText(status: CheckStatus): { text: string; tone: Tone } {
  return { text: STATUSES[status], tone: TONES[status] };
}

/** "Fail: 1 failing, 2 not checked, 5 passing; 1 warning". */
export function verdictText(results: Results): Text {
  const { length } = results.warnings;
  const warned = length === 0 ? "" : `; ${length} ${length === 1 ? "warning" : "warnings"}`;
  return { text: describeVerdict(results) + warned, tone: TONES[verdictOf(results)] };
}

export function governedBy({ caseId, stage, reason, demand, status }: Check, { caseName }: Subject): string {
  if (status === "NOT_CHECKED" && demand === null) return reason ?? "";
  return [[caseName(caseId), stage].filter(Boolean).join("; "), reason].filter(Boolean).join(". ");
}

/** A check that was not made has no utilization to show, whatever numbers it reached. */
export function checkUtilization({ status, utilization }: Pick<Check, "status" | "utilization">): string {
  return status === "NOT_CHECKED" ? "" : utilizationOf(utilization);
}

function comparisonOf(check: Check): string {
  const factors = describeSafetyFactor(check);
  if (factors !== null) return `safety factor ${factors}`;
  const { demand, capacity } = formatCheck(check);
  if (demand === null) return "";
  const needed = `demand ${withUnit(demand, check.unit)}`;
  return capacity === null ? needed : `${needed}, capacity ${withUnit(capacity, check.unit)}`;
}

/** "Fail: safety factor 1.335 found, 1.5 required; utilization 1.12." */
export function outcomeText(check: Check): Text {
  const { text, tone } = statusText(check.status);
  const utilization = checkUtilization(check);
  const grounds = [comparisonOf(check), utilization && `utilization ${utilization}`].filter(Boolean);
  return { text: grounds.length > 0 ? `${text}: ${grounds.join("; ")}.` : `${text}.`, tone };
}

/** A check under its own heading, from its working to its outcome. */
export function checkBlocks(subject: Subject, check: Check): Block[] {
  const governing = governedBy(check, subject);
  return [
    topic(check.title),
    ...(governing ? [aside(governing)] : []),
    steps(check.steps),
    paragraph(outcomeText(check)),
  ];
}
