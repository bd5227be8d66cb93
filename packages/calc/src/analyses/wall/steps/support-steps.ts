import { nameOf } from "../../../fields/names.ts";
import { tex } from "../../../results/step.ts";
import type { Support } from "../model/inputs.ts";
import type { Stage } from "../model/stages.ts";
import { supportLoad } from "../solution/governing.ts";
import type { Solution } from "../solution/solution.ts";
import { supportShareSteps } from "./anchor-steps.ts";
import { type Force, forcesBetween } from "./free-body.ts";
import { keyOf, type Working, type Worksheet } from "./worksheet.ts";

/** Where the free body of the span below support `index` starts. The first takes in the overhang; the others start at a hinge. */
export function bodyTop({ supports }: Stage, index: number): number {
  return index > 0 ? (supports[index]?.depth ?? 0) : 0;
}

/** That free body down to a depth, with what its support gives it. The overhang, at −1, has no support. */
export function spanBody(
  sheet: Worksheet,
  solution: Solution,
  index: number,
  depth: number,
  reaction: () => number,
): Force[] {
  const support = sheet.stage.supports[index];
  const held = support ? [{ value: -reaction(), depth: support.depth, passive: false }] : [];
  const backward = solution.working.rule === "KICK_BACK";
  return [...forcesBetween(sheet, solution, bodyTop(sheet.stage, index), depth, backward), ...held];
}

/** Gives what the span on one side of support `index` puts on it, and writes that down unless it has been already. */
export function writeReaction(
  sheet: Worksheet,
  solution: Solution,
  index: number,
  side: "above" | "below",
  { how, ...working }: Working & { how: string; value: number },
): number {
  const support = sheet.stage.supports[index];
  if (support && sheet.isNew(`reaction ${index} ${side} ${keyOf(solution)}`)) {
    sheet.write({
      ...working,
      title: `${nameOf(support)}: reaction to the span ${side} it, ${how}, under ${sheet.under(solution)}`,
      symbol: tex`R_{\text{${side}}}`,
      quantity: sheet.model.quantities.force,
    });
  }
  return working.value;
}

/** T, and from it the load on the wale and on each anchor or strut. */
export function writeSupportLoad(
  sheet: Worksheet,
  solution: Solution,
  support: Support,
  { how, ...working }: Working & { how?: string },
): void {
  const value = sheet.write({
    ...working,
    title: `${nameOf(support)}: horizontal load, ${how ? `${how}, ` : ""}under ${sheet.under(solution)}`,
    symbol: "T",
    value: supportLoad(support)(solution),
    quantity: sheet.model.quantities.force,
    result: `supports.${support.id}`,
  });
  supportShareSteps(sheet.model, support, value).forEach(sheet.write);
}
