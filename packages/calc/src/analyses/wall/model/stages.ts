import { RANGES } from "../../../fields/limits.ts";
import { nameOf } from "../../../fields/names.ts";
import { dugTo } from "../../../site/site.ts";
import { earthPressure, type EarthPressure } from "../../../soil/earth-pressure.ts";
import { formatQuantity } from "../../../units/format.ts";
import { fromUS, tidy } from "../../../units/units.ts";
import { type Support, WALL_DEFAULTS } from "./inputs.ts";
import type { WallModel } from "./model.ts";

export const FINAL_STAGE = "final";

/** The wall with the cut at one depth. */
export interface Stage {
  id: string;
  title: string;
  cutDepth: number;
  /** Those in place, from the top down. */
  supports: Support[];
  earth: EarthPressure;
  /** The depth down to which a toe is sought: the greatest embedment that a design may give. */
  reach: number;
}

function stageOf(
  model: WallModel,
  id: string,
  title: string,
  supports: Support[],
  earth: EarthPressure,
): Stage {
  const { cutDepth } = earth.site;
  const reach = model.cutDepth + fromUS(RANGES.depth[1], "length", model.units);
  return { id, title, cutDepth, supports, earth, reach };
}

export function finalStage(model: WallModel): Stage {
  const { column, site, supports } = model;
  const earth = earthPressure(column, site, supports);
  return stageOf(model, FINAL_STAGE, "Final stage", supports, earth);
}

/** In feet: the least cut that a design may have. */
const LEAST_CUT = 0.1;

/** Each dig to just below a support, before that support goes in. */
export function constructionStages(model: WallModel): Stage[] {
  const { site, column, supports, units, wall } = model;
  const overdig = wall.overdig ?? fromUS(WALL_DEFAULTS.overdig, "length", units);
  return supports
    .map((next, count) => ({ next, count, cutDepth: Math.min(tidy(next.depth + overdig), model.cutDepth) }))
    .filter(({ cutDepth }) => cutDepth >= fromUS(LEAST_CUT, "length", units))
    .map(({ next, count, cutDepth }, index) => {
      const inPlace = supports.slice(0, count);
      const title = `Stage ${index + 1}: dig to ${formatQuantity(cutDepth, "length", units)}, before ${nameOf(next)}`;
      // An apparent diagram needs supports, so the cantilever stage is triangular.
      const earth = earthPressure(
        column,
        dugTo(site, cutDepth),
        inPlace,
        count === 0 ? "TRIANGULAR" : undefined,
      );
      return stageOf(model, `before:${next.id}`, title, inPlace, earth);
    });
}
