import { nameOf } from "../../../fields/names.ts";
import type { Support } from "../model/inputs.ts";
import { tex } from "../../../results/step.ts";
import { tributaryHeights } from "../methods/reactions.ts";
import type { Solution } from "../solution/solution.ts";
import { WALL_SOURCES } from "../model/sources.ts";
import { baseTop, isToe } from "../solution/toe.ts";
import { supportShareSteps } from "./anchor-steps.ts";
import { forcesBetween, totalOf } from "./free-body.ts";
import { writeToe } from "./toe-steps.ts";
import { keyOf, type Worksheet } from "./worksheet.ts";

/** Where the free body that hangs below a support starts. The first takes in the overhang; the others start at a hinge. */
export function bodyTop({ stage }: Worksheet, index: number): number {
  return index > 0 ? (stage.supports[index]?.depth ?? 0) : 0;
}

/** What the span below support `index` puts on the support at its top or its bottom. */
export function spanReaction(
  sheet: Worksheet,
  solution: Solution,
  index: number,
  end: "top" | "bottom",
): number {
  const { supports } = sheet.stage;
  const [upper, lower] = [supports[index], supports[index + 1]];
  const { working } = solution;
  const held = end === "top" ? upper : lower;
  if (!upper || !held) return 0;
  if (!lower && isToe(working)) writeToe(sheet, solution, working);
  const bottom = lower?.depth ?? (isToe(working) ? working.depth : 0);
  const forces = forcesBetween(sheet, solution, bodyTop(sheet, index), bottom, working.rule === "KICK_BACK");
  const span = bottom - upper.depth;
  const total = totalOf(forces, lower && ((depth) => (end === "top" ? bottom - depth : depth - upper.depth)));
  const value = lower ? total.value / span : total.value;
  if (!sheet.isNew(`reaction ${index} ${end} ${keyOf(solution)}`)) return value;
  const how = lower
    ? `by moments about ${sheet.length(end === "top" ? bottom : upper.depth)}`
    : "by the sum of the forces down to the toe";
  return sheet.write({
    title: `${nameOf(held)}: reaction to the span ${end === "top" ? "below" : "above"} it, ${how}, under ${sheet.under(solution)}`,
    symbol: tex`R_{\text{${end === "top" ? "below" : "above"}}}`,
    formula: lower ? tex`\frac{\sum P\,a}{L}` : tex`\sum P`,
    substituted: lower ? tex`\frac{${total.substituted}}{${span}}` : total.substituted,
    value,
    quantity: sheet.model.quantities.force,
    source: lower ? WALL_SOURCES.hinge : WALL_SOURCES.freeEarth,
  });
}

export function writeSupportLoad(
  sheet: Worksheet,
  solution: Solution,
  support: Support,
  value: number,
): void {
  const { stage, model } = sheet;
  const index = stage.supports.indexOf(support);
  const shared = { symbol: "T", value, quantity: model.quantities.force, result: `supports.${support.id}` };
  if (stage.method === "TRIBUTARY") {
    const [top, bottom] = tributaryHeights(stage)[index] ?? [0, 0];
    sheet.write({
      ...shared,
      title: `${nameOf(support)}: horizontal load, from ${sheet.length(top)} to ${sheet.length(bottom)}, under ${sheet.under(solution)}`,
      formula: tex`\sum P`,
      substituted: totalOf(forcesBetween(sheet, solution, top, bottom)).substituted,
      source: WALL_SOURCES.tributary,
    });
  } else {
    const above = index > 0 ? tex`${spanReaction(sheet, solution, index - 1, "bottom")} + ` : "";
    sheet.write({
      ...shared,
      title: `${nameOf(support)}: horizontal load, under ${sheet.under(solution)}`,
      formula: (index > 0 ? tex`R_{\text{above}} + ` : "") + tex`R_{\text{below}}`,
      substituted: tex`${above}${spanReaction(sheet, solution, index, "top")}`,
      source: stage.method === "HINGE" ? WALL_SOURCES.hinge : WALL_SOURCES.freeEarth,
    });
  }
  supportShareSteps(model, support, value).forEach(sheet.write);
}

export function writeBaseReaction(sheet: Worksheet, solution: Solution): void {
  const { stage, model } = sheet;
  sheet.write({
    title: `Base reaction: the load from ${sheet.length(baseTop(stage))} to the cut, under ${sheet.under(solution)}`,
    symbol: "R",
    formula: tex`\sum P`,
    ...totalOf(forcesBetween(sheet, solution, baseTop(stage), stage.cutDepth)),
    quantity: model.quantities.force,
    source: WALL_SOURCES.tributary,
  });
}
