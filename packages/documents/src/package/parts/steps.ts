import { type Confirmation, formatNumber, type Step } from "@shorebook/calc";
import { withUnit } from "@shorebook/calc/internal";
import { aside, type Block, type WorkedStep } from "../typeset/blocks.ts";
import { equationOf } from "../typeset/equation.ts";

export const CONFIRMATIONS: Record<Confirmation, [mark: string, meaning: string]> = {
  REPRODUCED: ["R", "Reproduced: the method gives a publication's printed answers."],
  AS_PRINTED: ["P", "As printed: it follows a printed equation that has no worked example."],
  QUOTED: ["Q", "Quoted: it was seen only as a third party quotes the source."],
  UNCONFIRMED: [
    "U",
    "Unconfirmed: it is standard practice, but was not checked against a copy of the standard.",
  ],
  OUR_RULE: ["S", "Statics, geometry, an input, or Shorebook's own rule where the sources are silent."],
};

/** As many as the numbers put into a later step have. */
const DIGITS = 5;

function workedStep({
  title,
  symbol,
  formula,
  substituted,
  value,
  unit,
  citation,
  confirmation,
  result,
}: Step): WorkedStep {
  const isValue = Number(substituted.replace(/^\((.*)\)$/, "$1")) === Number(value.toPrecision(DIGITS));
  const lines = [
    formula === "" || formula === symbol ? symbol : `${symbol} = ${formula}`,
    ...(isValue || substituted === formula || substituted === "" ? [] : [`= ${substituted}`]),
  ];
  return {
    title,
    citation: `${citation} [${CONFIRMATIONS[confirmation][0]}]`,
    equations: lines.map(equationOf),
    value: withUnit(formatNumber(Number(value.toFixed(9)), DIGITS), unit),
    headline: result !== null,
  };
}

export function steps(all: readonly Step[]): Block {
  return { type: "steps", steps: all.map(workedStep) };
}

/** Each of the cases, the pipes and the wall's stages may print about this many steps in full: some 150 sheets. */
const ALLOWANCE = 2000;

/**
 * Chooses whose working is printed in full, where there is too much to print it all: 50 cases of 200 loads
 * would take 3,000 sheets. The first in order of importance always is.
 */
export function workedInFull<Item extends { steps: readonly Step[] }>(
  mostImportantFirst: readonly Item[],
): Set<Item> {
  let total = 0;
  return new Set(
    mostImportantFirst.filter((item, index) => (total += item.steps.length) <= ALLOWANCE || index === 0),
  );
}

/** All of an item's steps, or else only its last few, with a note that says so. */
export function stepsOrLast(all: readonly Step[], inFull: boolean, last: number): Block[] {
  if (inFull || all.length <= last) return [steps(all)];
  const note = `The first ${all.length - last} of these ${all.length} steps are left out for length. They follow the same formulas as those printed in full, and Shorebook shows them all.`;
  return [aside(note), steps(all.slice(-last))];
}
