import { SOURCES } from "../../../results/sources.ts";
import { tex } from "../../../results/step.ts";
import {
  appliedCoefficient,
  LEAST_COHESIVE_COEFFICIENT,
  usesCohesion,
} from "../../../soil/active-pressure.ts";
import { cohesiveCoefficientStep } from "../../../soil/soil-steps.ts";
import { waterUnitWeight } from "../../../units/units.ts";
import { loadAt } from "../beam/piece.ts";
import { type Band, stressInFront } from "../loading/ground-bands.ts";
import { ARCHING } from "../model/model.ts";
import { WALL_SOURCES } from "../model/sources.ts";
import type { Worksheet } from "./worksheet.ts";

// Each function gives a pressure at one depth of a band as TeX, after writing down the coefficients that it uses.

export type Side = "behind" | "in front";

/** The stress at the top of the band, plus the weight of the soil from there down. */
function stressTex({ stage }: Worksheet, { top, bottom }: Band, side: Side, depth: number): string {
  const stressAt = (at: number): number =>
    side === "behind" ? stage.earth.column.effectiveStress(at) : stressInFront(stage, at);
  const upper = stressAt(top);
  if (depth === top) return tex`${upper}`;
  return tex`(${upper} + ${(stressAt(bottom) - upper) / (bottom - top)} \times ${depth - top})`;
}

export function activeTex(sheet: Worksheet, band: Band, side: Side, depth: number): string {
  const { earth, cutDepth } = sheet.stage;
  const { column, apparent } = earth;
  const { stratum } = band;
  const exposed = band.top < cutDepth;
  if (exposed && apparent) {
    if (sheet.isNew("apparent")) sheet.steps.push(...apparent.steps);
    return tex`${loadAt(band.active, depth)}`;
  }
  const [k, stress] = [stratum.driving.value, stressTex(sheet, band, side, depth)];
  if (!usesCohesion(column, stratum)) return tex`${k} \times ${stress}`;
  if (!exposed)
    return tex`\max(${k} \times ${stress} - 2 \times ${stratum.cohesion} \times \sqrt{${k}},\ ${LEAST_COHESIVE_COEFFICIENT} \times ${stress})`;
  if (sheet.isNew(`cohesion ${stratum.index}`)) sheet.steps.push(cohesiveCoefficientStep(earth, stratum));
  return tex`${appliedCoefficient(column, stratum, cutDepth)} \times ${stress}`;
}

function writePassiveWidth(sheet: Worksheet, { stratum, passiveWidth }: Band): void {
  const { wall } = sheet.model;
  if (wall.kind !== "SOLDIER_PILE") return;
  const { perDegree, least, most } = ARCHING;
  const { frictionAngle } = stratum.layer;
  const [formula, factor] =
    wall.archingFactor === undefined
      ? [
          tex`\min(\max(${perDegree}\,\phi,\ ${least}),\ ${most})`,
          tex`\min(\max(${perDegree} \times ${frictionAngle},\ ${least}),\ ${most})`,
        ]
      : ["f", tex`${wall.archingFactor}`];
  sheet.write({
    title: `${stratum.name}: width that the passive pressure acts on`,
    symbol: "b_p",
    formula: tex`\min(${formula}\,b,\ s)`,
    substituted: tex`\min(${factor} \times ${wall.width},\ ${wall.spacing})`,
    value: passiveWidth,
    quantity: "length",
    source:
      wall.archingFactor !== undefined
        ? SOURCES.given
        : perDegree * frictionAngle < least
          ? WALL_SOURCES.clayPileWidth
          : WALL_SOURCES.pileWidth,
  });
}

export function passiveTex(sheet: Worksheet, band: Band, side: Side, depth: number): string {
  const { name, index, passive, cohesion } = band.stratum;
  if (sheet.isNew(`passive ${index}`)) {
    sheet.write({ ...passive, title: `${name}: passive coefficient`, quantity: "ratio" });
    writePassiveWidth(sheet, band);
  }
  const friction = tex`${passive.value} \times ${stressTex(sheet, band, side, depth)}`;
  return cohesion > 0 ? tex`${friction} + 2 \times ${cohesion} \times \sqrt{${passive.value}}` : friction;
}

export function waterTex({ model }: Worksheet, band: Band, depth: number): string {
  const weight = waterUnitWeight(model.units);
  return tex`${weight} \times ${loadAt(band.water, depth) / weight}`;
}
