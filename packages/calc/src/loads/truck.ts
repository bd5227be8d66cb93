import { z } from "zod";
import { amount, choice, part } from "../fields/field.ts";
import { RANGES } from "../fields/limits.ts";
import { fromUS, type UnitSystem } from "../units/units.ts";
import type { PointRow } from "./footprint.ts";
import { identity, impact, loadKind } from "./load-kind.ts";

/** One wheel of the rear, middle and front axles, in pounds. Caltrans 4.8.4. */
const WHEEL_LOADS = [16_000, 16_000, 4000];
const AXLE_SPACING = 14; // ft
export const GAUGE = 6; // ft

/** The wheels on one side of a truck that is parallel to the wall, with its middle axle at `station`. */
export function wheelLine(station: number, units: UnitSystem): PointRow["points"] {
  return WHEEL_LOADS.map((force, axle) => ({
    station: station + (axle - 1) * fromUS(AXLE_SPACING, "length", units),
    force: fromUS(force, "force", units),
  }));
}

const schema = part(
  {
    name: "TruckLoad",
    label: "HS20 truck",
    help: "Six wheels: 16, 16 and 4 kip on each side, with axles 14 ft apart.",
    starter: { setback: 6 },
    summary: ["at {setback}"],
  },
  {
    kind: z.literal("TRUCK"),
    ...identity,
    setback: amount("length", {
      label: "Setback",
      help: "From the wall's face to the nearest wheels.",
      range: RANGES.setback,
    }),
    station: amount("length", {
      label: "Station",
      help: "Of the middle axle when parallel, with the front axle at the higher station; of the centre line when perpendicular.",
      range: RANGES.station,
      default: 0,
    }).optional(),
    orientation: choice(
      { PARALLEL: "Parallel to the wall", PERPENDICULAR: "Backed up to the wall" },
      {
        name: "TruckOrientation",
        label: "Orientation",
        help: "When perpendicular, the rear axle is nearest the wall.",
        default: "PARALLEL",
      },
    ).optional(),
    impact,
  },
);

export const truck = loadKind(schema, {
  traffic: "VEHICLE",
  needsImpact: true,
  smeared: false,
  forbidsArching: false,
  position: { setback: ["setback"], station: ["station"] },
  magnitude: "impact",
  caption: () => "HS20",
  footprints({ setback, station = 0, orientation }, units) {
    const axleSpacing = fromUS(AXLE_SPACING, "length", units);
    const gauge = fromUS(GAUGE, "length", units);
    const forces = WHEEL_LOADS.map((force) => fromUS(force, "force", units));
    if (orientation === "PERPENDICULAR") {
      return forces.map((force, axle) => ({
        shape: "points",
        setback: setback + axle * axleSpacing,
        points: [station - gauge / 2, station + gauge / 2].map((station) => ({ station, force })),
      }));
    }
    const points = wheelLine(station, units);
    return [setback, setback + gauge].map((setback) => ({ shape: "points", setback, points }));
  },
});
