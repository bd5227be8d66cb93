import { pairs, sum } from "../numerics/polyline.ts";
import type { Step } from "../results/results.ts";
import { SOURCES } from "../results/sources.ts";
import { step, tex } from "../results/step.ts";
import { headAt } from "../site/site.ts";
import { formatQuantity } from "../units/format.ts";
import { waterUnitWeight } from "../units/units.ts";
import { appliedCoefficient, LEAST_COHESIVE_COEFFICIENT, usesCohesion } from "./active-pressure.ts";
import type { EarthPressure } from "./earth-pressure.ts";
import type { SoilColumn, Stratum } from "./soil-column.ts";

/** A pressure's area from the top of the wall to the cut, and that area's moment about the top. */
export interface Resultant {
  force: number;
  moment: number;
}

function stressStep(column: SoilColumn, depth: number): Step {
  const { units } = column;
  const terms = column
    .slices(0, depth, column.waterDepth)
    .map(({ thickness, unitWeight, submerged }) =>
      submerged
        ? tex`(${unitWeight} - ${waterUnitWeight(units)}) \times ${thickness}`
        : tex`${unitWeight} \times ${thickness}`,
    );
  return step(units, {
    title: `Vertical effective stress at ${formatQuantity(depth, "length", units)}`,
    symbol: tex`\sigma'_v`,
    formula: tex`\sum \gamma'\,h`,
    substituted: terms.join(" + ") || "0",
    value: column.effectiveStress(depth),
    quantity: "pressure",
    source: SOURCES.effectiveStress,
  });
}

export function cohesiveCoefficientStep({ column, site }: EarthPressure, stratum: Stratum): Step {
  const { name, driving, cohesion } = stratum;
  return step(column.units, {
    title: `${name}: coefficient with cohesion, from the stress at the cut`,
    symbol: "K",
    formula: tex`\max\left(K_a - \frac{2c\sqrt{K_a}}{\sigma'_v},\ ${LEAST_COHESIVE_COEFFICIENT}\right)`,
    substituted: tex`\max\left(${driving.value} - \frac{2 \times ${cohesion} \times \sqrt{${driving.value}}}{${column.effectiveStress(site.cutDepth)}},\ ${LEAST_COHESIVE_COEFFICIENT}\right)`,
    value: appliedCoefficient(column, stratum, site.cutDepth),
    quantity: "ratio",
    source: SOURCES.cohesion,
  });
}

function coefficientSteps(earth: EarthPressure): Step[] {
  const { column, site } = earth;
  return column.strata
    .filter(({ top }) => top < column.slopeLimit)
    .flatMap((stratum) => {
      const { name, driving, top } = stratum;
      const steps = [
        step(column.units, { ...driving, title: `${name}: horizontal coefficient`, quantity: "ratio" }),
      ];
      if (top >= site.cutDepth || !usesCohesion(column, stratum)) return steps;
      return [...steps, cohesiveCoefficientStep(earth, stratum)];
    });
}

/** The straight pieces of the soil's or the water's diagram. */
function bandsOf(
  earth: EarthPressure,
  pressure: "active" | "water",
): Record<"top" | "bottom" | "upper" | "lower", number>[] {
  const depths = [0, ...earth.breaks.filter((depth) => depth > 0 && depth <= earth.site.cutDepth)];
  return pairs(depths)
    .map(([top, bottom]) => {
      const [middle, lower] = [earth[pressure]((top + bottom) / 2), earth[pressure](bottom)];
      return { top, bottom, upper: 2 * middle - lower, lower };
    })
    .filter(({ upper, lower }) => upper !== 0 || lower !== 0);
}

export function resultantOf(earth: EarthPressure | undefined, pressure: "active" | "water"): Resultant {
  const bands = earth ? bandsOf(earth, pressure) : [];
  return {
    force: sum(bands.map(({ top, bottom, upper, lower }) => ((upper + lower) * (bottom - top)) / 2)),
    moment: sum(
      bands.map(
        ({ top, bottom, upper, lower }) =>
          ((bottom - top) * (upper * (2 * top + bottom) + lower * (top + 2 * bottom))) / 6,
      ),
    ),
  };
}

function thrustSteps(earth: EarthPressure, pressure: "active" | "water"): Step[] {
  const bands = bandsOf(earth, pressure);
  if (bands.length === 0) return [];
  const name = pressure === "active" ? "soil" : "water";
  const twice = pressure === "water" && earth.apparent?.totalStress;
  return [
    step(earth.column.units, {
      title: `Thrust of the ${name}, band by band${twice ? ". The clay's envelope is in total stress, so adding the water may count it twice, on the safe side" : ""}`,
      symbol: tex`P_{\text{${name}}}`,
      formula: tex`\sum \frac{\sigma_{\text{top}} + \sigma_{\text{bottom}}}{2}\,h`,
      substituted: bands
        .map(({ top, bottom, upper, lower }) => tex`\frac{${upper} + ${lower}}{2} \times ${bottom - top}`)
        .join(" + "),
      value: resultantOf(earth, pressure).force,
      quantity: "forcePerLength",
      source: SOURCES.statics,
      result: `${name}Thrust`,
    }),
    step(earth.column.units, {
      title: `Moment of the ${name} about the top of the wall, for bands from z₁ to z₂`,
      symbol: tex`M_{\text{${name}}}`,
      formula: tex`\sum \frac{h}{6}\,[\sigma_{\text{top}}(2z_1 + z_2) + \sigma_{\text{bottom}}(z_1 + 2z_2)]`,
      substituted: bands
        .map(
          ({ top, bottom, upper, lower }) =>
            tex`\frac{${bottom - top}}{6}\,[${upper} \times ${2 * top + bottom} + ${lower} \times ${top + 2 * bottom}]`,
        )
        .join(" + "),
      value: resultantOf(earth, pressure).moment,
      quantity: "momentPerLength",
      source: SOURCES.statics,
      result: `${name}Moment`,
    }),
  ];
}

/** The working that every load case shares. */
export function soilSteps(earth: EarthPressure): Step[] {
  const depths = earth.column.breaks.filter((depth) => depth > 0 && depth < earth.site.cutDepth);
  return [
    ...[...depths, earth.site.cutDepth].map((depth) => stressStep(earth.column, depth)),
    ...coefficientSteps(earth),
    ...(earth.apparent?.steps ?? []),
    ...thrustSteps(earth, "active"),
    ...thrustSteps(earth, "water"),
  ];
}

function soilPressureSteps(earth: EarthPressure, depth: number): Step[] {
  const { column, apparent, site } = earth;
  const shared = {
    symbol: tex`\sigma_{\text{soil}}`,
    value: earth.active(depth),
    quantity: "pressure",
    result: "soil",
  } as const;
  const edge = pairs(apparent?.vertices ?? []).find(([, [bottom]]) => depth <= bottom);
  if (edge) {
    const [[z1, p1], [z2, p2]] = edge;
    return [
      step(column.units, {
        ...shared,
        title: "Soil pressure, read off the apparent diagram",
        formula: tex`p_1 + (p_2 - p_1)\,\frac{z - z_1}{z_2 - z_1}`,
        substituted: tex`${p1} + (${p2} - ${p1}) \times \frac{${depth} - ${z1}}{${z2} - ${z1}}`,
        source: SOURCES.geometry,
      }),
    ];
  }
  const stratum = column.stratumAt(depth);
  return [
    stressStep(column, depth),
    step(column.units, {
      ...shared,
      title: `Soil pressure in ${stratum.name}`,
      formula: tex`K\,\sigma'_v`,
      substituted: tex`${appliedCoefficient(column, stratum, site.cutDepth)} \times ${column.effectiveStress(depth)}`,
      source: SOURCES.effectiveStress,
    }),
  ];
}

/** The working of the soil's and the water's pressure at one depth above the cut. */
export function earthPressureSteps(earth: EarthPressure, depth: number): Step[] {
  const { units } = earth.column;
  const [behind, inFront] = [headAt(earth.site.behind, depth), headAt(earth.site.front, depth)];
  if ((behind === 0 && inFront === 0) || earth.includesWater) return soilPressureSteps(earth, depth);
  const water = step(units, {
    title: "Water pressure, behind less in front",
    symbol: "u",
    formula: tex`\gamma_w\,(h_{\text{behind}} - h_{\text{front}})`,
    substituted: tex`${waterUnitWeight(units)} \times (${behind} - ${inFront})`,
    value: earth.water(depth),
    quantity: "pressure",
    source: SOURCES.effectiveStress,
    result: "water",
  });
  return [...soilPressureSteps(earth, depth), water];
}
