import { SOURCES } from "../../../results/sources.ts";
import { tex } from "../../../results/step.ts";
import { fromCoherent } from "../../../units/units.ts";
import { shearAt } from "../beam/beam.ts";
import { unitFactor } from "../model/model.ts";
import { deflectionWith } from "../model/section.ts";
import { spansOf } from "../methods/reactions.ts";
import type { Forces, Solution } from "../solution/solution.ts";
import { WALL_SOURCES } from "../model/sources.ts";
import { isToe } from "../solution/toe.ts";
import { SPAN_DIVISOR } from "../methods/tributary-moments.ts";
import { type Force, forcesBetween, opposite, totalOf } from "./free-body.ts";
import { bodyTop, spanReaction } from "./support-steps.ts";
import { reversalAbove, writeToe } from "./toe-steps.ts";
import type { Worksheet } from "./worksheet.ts";

/** The forces that give the shear and the moment at a depth, which lies under support `index` (−1 for none). */
function freeBody(sheet: Worksheet, solution: Solution, index: number, depth: number): Force[] {
  const { stage } = sheet;
  const { working } = solution;
  const span = spansOf(stage)[index];
  if (span && stage.method === "TRIBUTARY") {
    // The method puts no shear at the middle of a span.
    const middle = (span[0] + span[1]) / 2;
    return depth < middle
      ? opposite(forcesBetween(sheet, solution, depth, middle))
      : forcesBetween(sheet, solution, middle, depth);
  }
  const reaction = span
    ? [{ value: -spanReaction(sheet, solution, index, "top"), depth: span[0], passive: false }]
    : [];
  const atToe = isToe(working) && depth >= working.depth - (working.reversal?.height ?? 0);
  if (atToe) writeToe(sheet, solution, working);
  return [
    ...forcesBetween(sheet, solution, bodyTop(sheet, index), depth, working.rule === "KICK_BACK"),
    ...reaction,
    ...(atToe ? reversalAbove(sheet, working, depth) : []),
  ];
}

export function writeMoment(sheet: Worksheet, solution: Solution, { moment, tributary }: Forces): void {
  const { stage, model } = sheet;
  const { depth, value } = moment;
  const index = stage.supports.findLastIndex((support) => support.depth < depth);
  const shared = {
    title: `Greatest moment, at ${sheet.length(depth)}, under ${sheet.under(solution)}`,
    symbol: tex`M_{\max}`,
    value: Math.abs(value),
    quantity: model.quantities.moment,
    result: "maxMoment",
  };
  const span = tributary?.spans[index];
  if (span) {
    const width = model.basis === "PER_PILE" ? tex`${model.spacing} \times ` : "";
    sheet.write({
      ...shared,
      title: `${shared.title}, from the greatest pressure on the span`,
      formula: tex`\frac{${width && tex`s\,`}p\,L^2}{${SPAN_DIVISOR}}`,
      substituted: tex`\frac{${width}${Math.abs(span.load) / model.spacing} \times ${span.bottom - span.top}^2}{${SPAN_DIVISOR}}`,
      source: WALL_SOURCES.tributary,
    });
    return;
  }
  const forces = freeBody(sheet, solution, index, depth);
  const { substituted } = totalOf(value < 0 ? opposite(forces) : forces, (at) => depth - at);
  sheet.write({ ...shared, formula: tex`\left|\sum P\,a\right|`, substituted, source: SOURCES.statics });
}

export function writeShear(sheet: Worksheet, solution: Solution, { beam, shear }: Forces): void {
  const { stage, model } = sheet;
  const { depth, value } = shear;
  const atSupport = stage.supports.some((support) => support.depth === depth);
  const below = atSupport && (depth === 0 || shearAt(beam, depth) !== value);
  const index = stage.supports.findLastIndex((support) => support.depth < depth) + Number(below);
  const forces = freeBody(sheet, solution, index, depth);
  sheet.write({
    title: `Greatest shear, ${atSupport ? (below ? "just below" : "just above") : "at"} ${sheet.length(depth)}, under ${sheet.under(solution)}`,
    symbol: tex`V_{\max}`,
    formula: tex`\left|\sum P\right|`,
    substituted: totalOf(value < 0 ? opposite(forces) : forces).substituted,
    value: Math.abs(value),
    quantity: model.quantities.force,
    source: SOURCES.statics,
    result: "maxShear",
  });
}

export function writeDeflection(sheet: Worksheet, solution: Solution, { deflection }: Forces): void {
  const { model, section, stage } = sheet;
  const { quantities, units } = model;
  const { depth, value } = deflection.greatest;
  const moved = deflectionWith(model, section, Math.abs(value));
  if (moved === null) return;
  const moments = stage.method === "TRIBUTARY" ? "the moment in the hinged wall" : "the moment diagram";
  sheet.write({
    title: `Greatest deflection, at ${sheet.length(depth)}, under ${sheet.under(solution)}. M is ${moments}, m the moment of a unit force at that depth, and k and n convert the units`,
    symbol: tex`\delta_{\max}`,
    formula: tex`\frac{\int M\,m\,dz}{E\,I\,k}\,n`,
    substituted: tex`\frac{${Math.abs(value)}}{${section.elasticModulus} \times ${section.momentOfInertia ?? 0} \times ${unitFactor(model, quantities.inertia)}} \times ${fromCoherent(1, "smallLength", units)}`,
    value: moved,
    quantity: "smallLength",
    source: WALL_SOURCES.deflection,
    result: "maxDeflection",
  });
}
