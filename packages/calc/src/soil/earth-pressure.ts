import { interpolate, sortedUnique } from "../numerics/polyline.ts";
import { headAt, type Site } from "../site/site.ts";
import { SOIL_DEFAULTS } from "../site/soil.ts";
import { waterUnitWeight } from "../units/units.ts";
import { triangularPressure } from "./active-pressure.ts";
import { apparentDiagram, type ApparentDiagram } from "./apparent-diagram.ts";
import type { SoilColumn } from "./soil-column.ts";

/** The soil's and the water's pressures for one depth of cut. On a step, each gives the value just above. */
export interface EarthPressure {
  column: SoilColumn;
  site: Site;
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

/** `supports` are those in place. The diagram is the design's, unless another is asked for. */
export function earthPressure(
  column: SoilColumn,
  site: Site,
  supports: readonly { depth: number }[] = [],
  diagram = column.soil.diagram ?? SOIL_DEFAULTS.diagram,
): EarthPressure {
  const { cutDepth, behind, front } = site;
  const supportDepths = supports.map(({ depth }) => depth);
  const apparent =
    diagram === "TRIANGULAR" ? undefined : apparentDiagram(column, diagram, cutDepth, supportDepths);
  const water = waterUnitWeight(column.units);
  const hydrostatic = (depth: number): number => water * (headAt(behind, depth) - headAt(front, depth));
  const includesWater = apparent?.totalStress === true && column.soil.addWaterInClay === false;
  const corners = apparent?.vertices.map(([depth]) => depth) ?? [];
  return {
    column,
    site,
    breaks: sortedUnique([...column.breaks, ...corners, cutDepth, front.waterDepth].filter(Number.isFinite)),
    apparent,
    active: (depth) =>
      apparent && depth <= cutDepth
        ? interpolate(apparent.vertices, depth)
        : triangularPressure(column, cutDepth, depth),
    passive(depth) {
      if (depth <= cutDepth) return 0;
      const { passive, cohesion } = column.stratumAt(depth);
      return (
        passive.value * column.effectiveStress(depth, cutDepth, front.waterDepth) +
        2 * cohesion * Math.sqrt(passive.value)
      );
    },
    includesWater,
    hydrostatic,
    water: (depth) => (includesWater && depth <= cutDepth ? 0 : hydrostatic(depth)),
  };
}
