import { formatNumber } from "@shorebook/calc";
import { CHECK, checkFigures, VERDICT_NAMES, withUnit } from "@shorebook/calc/internal";
import type { CheckChange, CheckState, Comparison } from "@shorebook/changes";

// Each gives one line, or none where the two would read the same.

function line(title: string, before: string, after: string): string[] {
  return before === after ? [] : [`${title}: ${before} → ${after}`];
}

function valueText(value: number | null, unit: string): string {
  return value === null ? "none" : withUnit(formatNumber(value), unit);
}

export function wordValueChange(
  title: string,
  before: number | null,
  after: number | null,
  unit: string,
): string[] {
  return line(title, valueText(before, unit), valueText(after, unit));
}

export function wordVerdictChange({ before, after }: Comparison["verdict"]): string[] {
  return line("Verdict", VERDICT_NAMES[before], VERDICT_NAMES[after]);
}

function checkText(id: string, state: CheckState | null): string {
  if (state === null) return "no such check";
  const verdict = CHECK.fields.status.choices[state.status].label.toLowerCase();
  const figures = checkFigures({ id, ...state });
  return figures === null ? verdict : `${verdict} (${figures})`;
}

export function wordCheckChange({ id, title, before, after }: CheckChange): string[] {
  return line(title, checkText(id, before), checkText(id, after));
}
