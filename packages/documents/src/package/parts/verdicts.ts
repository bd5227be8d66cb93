// How a package words a design's verdict, and each of its checks.
import {
  type Check,
  type CheckStatus,
  describeVerdict,
  formatUtilization,
  isSafetyFactor,
  type Results,
  type Verdict,
  verdictOf,
} from "@shorebook/calc";
import { CHECK, checkFigures } from "@shorebook/calc/internal";
import { aside, type Block, paragraph, type Text, type Tone, topic } from "../typeset/blocks.ts";
import { steps } from "./steps.ts";
import type { Subject } from "./subject.ts";

const TONES: Record<CheckStatus | Verdict, Tone> = {
  PASS: "pass",
  FAIL: "fail",
  NOT_CHECKED: "warn",
  INCOMPLETE: "warn",
};

export function statusText(status: CheckStatus): { text: string; tone: Tone } {
  return { text: CHECK.fields.status.choices[status].label, tone: TONES[status] };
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

/** "Fail: safety factor 1.335 found, 1.5 required; utilization 1.12." */
export function outcomeText(check: Check): Text {
  const { text, tone } = statusText(check.status);
  const figures = checkFigures(check);
  const grounds = [
    figures && (isSafetyFactor(check) ? `safety factor ${figures}` : figures),
    check.utilization !== null && `utilization ${formatUtilization(check.utilization)}`,
  ].filter(Boolean);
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
