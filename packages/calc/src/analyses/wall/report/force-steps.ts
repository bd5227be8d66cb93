import { SOURCES } from "../../../results/sources.ts";
import { tex } from "../../../results/step.ts";
import { fromCoherent } from "../../../units/units.ts";
import { shearAt } from "../beam/beam.ts";
import type { Method } from "../methods/method.ts";
import { unitFactor } from "../model/model.ts";
import { deflectionWith } from "../model/section.ts";
import { WALL_SOURCES } from "../model/sources.ts";
import type { Forces } from "../solution/forces.ts";
import type { Solution } from "../solution/solution.ts";
import { opposite, totalOf } from "../steps/free-body.ts";
import type { Worksheet } from "../steps/worksheet.ts";

export function writeMoment(sheet: Worksheet, method: Method, solution: Solution, { moment }: Forces): void {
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
  const own = method.spanMoment?.(sheet, solution, index);
  if (own) {
    const { how, ...working } = own;
    sheet.write({ ...shared, ...working, title: `${shared.title}, ${how}` });
    return;
  }
  const forces = method.freeBody(sheet, solution, index, depth);
  const { substituted } = totalOf(value < 0 ? opposite(forces) : forces, (at) => depth - at);
  sheet.write({ ...shared, formula: tex`\left|\sum P\,a\right|`, substituted, source: SOURCES.statics });
}

export function writeShear(
  sheet: Worksheet,
  method: Method,
  solution: Solution,
  { beam, shear }: Forces,
): void {
  const { stage, model } = sheet;
  const { depth, value } = shear;
  const atSupport = stage.supports.some((support) => support.depth === depth);
  const below = atSupport && (depth === 0 || shearAt(beam, depth) !== value);
  const index = stage.supports.findLastIndex((support) => support.depth < depth) + Number(below);
  const forces = method.freeBody(sheet, solution, index, depth);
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

export function writeDeflection(
  sheet: Worksheet,
  method: Method,
  solution: Solution,
  { deflection }: Forces,
): void {
  const { model, section } = sheet;
  const { quantities, units } = model;
  const { depth, value } = deflection.greatest;
  const moved = deflectionWith(model, section, Math.abs(value));
  if (moved === null) return;
  const moments = method.bentBy ?? "the moment diagram";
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
