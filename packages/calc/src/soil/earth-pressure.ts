import type { SiteDesign } from "../site/site-design.ts";
import { type Soil, SOIL_DEFAULTS } from "../site/soil.ts";
import { interpolate, sortedUnique } from "../numerics/polyline.ts";
import { waterUnitWeight } from "../units/units.ts";
import { triangularPressure } from "./active-pressure.ts";
import { type ApparentDiagram, apparentDiagram } from "./apparent-diagram.ts";
import { type SoilColumn, soilColumn } from "./soil-column.ts";

export interface Cut {
  cutDepth: number;
  supportDepths: readonly number[];
  diagram: NonNullable<Soil["diagram"]>;
}

/** The soil's and the water's pressures for one depth of cut. On a step, each gives the value just above. */
export interface EarthPressure {
  column: SoilColumn;
  cutDepth: number;
  /** Infinity without water. */
  frontWaterDepth: number;
  /** Every depth where a pressure steps or bends. Above the cut, all are straight between them. */
  breaks: number[];
  apparent: ApparentDiagram | undefined;
  /** Behind the wall: the apparent diagram down to the cut, if there is one, and otherwise K times the effective stress. */
  active(depth: number): number;
  /** In front of the wall, unfactored. 0 above the cut. */
  passive(depth: number): number;
  /** Whether the envelope stands for the water above the cut too. */
  includesWater: boolean;
  /** Behind less in front. */
  hydrostatic(depth: number): number;
  /** What the water adds to the soil's pressure. */
  water(depth: number): number;
}

export function frontWaterDepthOf(
  { frontWaterDepth, waterDepth = Infinity }: Soil,
  cutDepth: number,
): number {
  return frontWaterDepth ?? Math.max(cutDepth, waterDepth);
}

export function earthPressure(column: SoilColumn, { cutDepth, supportDepths, diagram }: Cut): EarthPressure {
  const apparent =
    diagram === "TRIANGULAR" ? undefined : apparentDiagram(column, diagram, cutDepth, supportDepths);
  const frontWaterDepth = frontWaterDepthOf(column.soil, cutDepth);
  const water = waterUnitWeight(column.units);
  const hydrostatic = (depth: number): number =>
    water * (Math.max(depth - column.waterDepth, 0) - Math.max(depth - frontWaterDepth, 0));
  const includesWater = apparent?.totalStress === true && column.soil.addWaterInClay === false;
  const corners = apparent?.vertices.map(([depth]) => depth) ?? [];
  return {
    column,
    cutDepth,
    frontWaterDepth,
    breaks: sortedUnique([...column.breaks, ...corners, cutDepth, frontWaterDepth].filter(Number.isFinite)),
    apparent,
    active: (depth) =>
      apparent && depth <= cutDepth
        ? interpolate(apparent.vertices, depth)
        : triangularPressure(column, cutDepth, depth),
    passive(depth) {
      if (depth <= cutDepth) return 0;
      const { passive, cohesion } = column.stratumAt(depth);
      return (
        passive.value * column.effectiveStress(depth, cutDepth, frontWaterDepth) +
        2 * cohesion * Math.sqrt(passive.value)
      );
    },
    includesWater,
    hydrostatic,
    water: (depth) => (includesWater && depth <= cutDepth ? 0 : hydrostatic(depth)),
  };
}

/** The pressures with the cut at its full depth and every support in. Undefined without soil. */
export function finalEarthPressure(design: SiteDesign, cutDepth: number): EarthPressure | undefined {
  const column = soilColumn(design);
  const supportDepths = (design.supports ?? []).map(({ depth }) => depth);
  return (
    column &&
    earthPressure(column, { cutDepth, supportDepths, diagram: column.soil.diagram ?? SOIL_DEFAULTS.diagram })
  );
}
