import type { PointRow, Strip } from "../../loads/footprint.ts";
import { GAUGE, wheelLine } from "../../loads/truck.ts";
import { greatest, sum } from "../../numerics/polyline.ts";
import { SOURCES } from "../../results/sources.ts";
import { tex } from "../../results/step.ts";
import { fromUS, type UnitSystem } from "../../units/units.ts";
import { type Crown, pointRowStress, type Stress, stripStress } from "./vertical-stress.ts";

/** In feet: the cover under which a moving wheel has no impact. */
export const IMPACT_DEPTH = 8;

/** AASHTO's allowance for a wheel that moves over a buried structure, as a factor. */
export function wheelImpact(cover: number, units: UnitSystem): number {
  return 1 + 0.33 * Math.max(1 - cover / fromUS(IMPACT_DEPTH, "length", units), 0);
}

function within(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** An HS20 truck as near the pipe as the road allows: with either side over it, or astride it. */
function trucksOn({ from, to }: Strip, centre: number, units: UnitSystem): PointRow[][] {
  const gauge = fromUS(GAUGE, "length", units);
  const points = wheelLine(0, units);
  // On a road narrower than the truck, its wheels run on the two edges.
  return [centre, centre - gauge / 2, centre - gauge]
    .map((wanted) => within(wanted, from, Math.max(to - gauge, from)))
    .map((near) =>
      [near, Math.min(near + gauge, to)].map((setback) => ({ shape: "points", setback, points })),
    );
}

/**
 * The 300 psf of a road suits a wall, but a shallow pipe feels single wheels. This is the greater of the two.
 * The truck may be anywhere along the road, so its stress is the same at every station. `given` is the road's own
 * impact, which is applied afterwards and counts towards the wheels'.
 */
export function roadStress(road: Strip, given: number, crown: Crown, units: UnitSystem): Stress {
  const smeared = stripStress(road, crown);
  const impact = given > 0 ? Math.max(wheelImpact(crown.depth, units) / given, 1) : 1;
  const trucks = trucksOn(road, (crown.near + crown.far) / 2, units).map((rows) => {
    const sides = rows.map((row) => pointRowStress(row, crown));
    return { rows, sides, value: impact * sum(sides.map((side) => side.at(0, 0))) };
  });
  const worst = greatest(trucks, ({ value }) => value);
  const peak = smeared.at(within((road.from + road.to) / 2, crown.near, crown.far), 0);
  if (worst === undefined || worst.value <= peak) return smeared;
  const setbacks = worst.rows.map(({ setback }) => tex`${setback}`).join(" and ");
  return {
    spread: false,
    marks: [],
    at: () => worst.value,
    working: () => ({
      title: `mean stress on the crown under an HS20 truck on the road, with its wheels at setbacks of ${setbacks}, and impact i`,
      formula: tex`i\,\frac{1}{B_c\,L}\sum Q\,(I_{22} - I_{12} - I_{21} + I_{11})`,
      substituted: tex`${impact} \times \left(${worst.sides.map((side) => side.working(0, 0).substituted).join(" + ")}\right)`,
      source: SOURCES.roadWheels,
    }),
  };
}
