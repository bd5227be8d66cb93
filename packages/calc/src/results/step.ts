import { plainNumber } from "../units/format.ts";
import { type Quantity, unitLabel, type UnitSystem } from "../units/units.ts";

/**
 * How well a method is confirmed: it gives a publication's printed answers; it follows a printed equation
 * that has no worked example; it was seen only as a third party quotes it; it is standard practice, but
 * no copy of the standard was at hand; or the sources are silent and it is Shorebook's choice.
 */
export type Confirmation = "REPRODUCED" | "AS_PRINTED" | "QUOTED" | "UNCONFIRMED" | "OUR_RULE";

/** One line of a hand calculation. The TeX never holds a user's text; `title` is plain text and may. */
export interface Step {
  title: string;
  /** TeX. */
  symbol: string;
  /** TeX: the right-hand side, in symbols. */
  formula: string;
  /** TeX: the right-hand side, with the numbers put in. */
  substituted: string;
  value: number;
  unit: string;
  citation: string;
  confirmation: Confirmation;
  /** The result that this step arrives at, such as `earthLoad`. Null for a step on the way to the next one that has. */
  result: string | null;
}

export interface Source {
  citation: string;
  confirmation: Confirmation;
}

export interface StepDraft extends Pick<Step, "title" | "symbol" | "formula" | "substituted" | "value"> {
  quantity: Quantity;
  source: Source;
  result?: string;
}

/** Enough for a checker to get the same four digits from the printed numbers. */
const DIGITS = 5;

type Tag = (pieces: TemplateStringsArray, ...values: (number | string)[]) => string;

function texTo(significant: number): Tag {
  return ({ raw }, ...values) =>
    raw.reduce((text, piece, index) => {
      const value = values[index - 1] ?? "";
      if (typeof value === "string") return text + value + piece;
      const digits = plainNumber(value, significant);
      return text + (digits.startsWith("-") ? `(${digits})` : digits) + piece;
    });
}

/** Raw TeX. Numbers put into it are rounded for reading, and bracketed when negative; strings go in as TeX. */
export const tex: Tag = texTo(DIGITS);

/** For a small difference between large numbers, where rounding would lose the answer. */
export const preciseTex: Tag = texTo(DIGITS + 3);

export function step(units: UnitSystem, draft: StepDraft): Step {
  const { title, symbol, formula, substituted, value, quantity, source, result = null } = draft;
  const { citation, confirmation } = source;
  return {
    title,
    symbol,
    formula,
    substituted,
    value,
    unit: unitLabel(quantity, units),
    citation,
    confirmation,
    result,
  };
}

/** The run of steps that arrives at one result, such as `earthLoad`. */
export function stepsFor(steps: readonly Step[], result: string): Step[] {
  const end = steps.findIndex((step) => step.result === result) + 1;
  const start = steps.findLastIndex((step, index) => index < end - 1 && step.result !== null) + 1;
  return steps.slice(start, end);
}
