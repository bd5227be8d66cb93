import { z } from "zod";
import { amount, part } from "../fields/field.ts";
import { RANGES } from "../fields/limits.ts";
import { bearingDepth, captioned, identity, impact, loadKind } from "./load-kind.ts";

const schema = part(
  {
    name: "PointLoad",
    label: "Point",
    help: "An outrigger, a wheel or a small footing.",
    starter: { force: 40_000, setback: 10 },
    summary: ["{force}", "at {setback}"],
  },
  {
    kind: z.literal("POINT"),
    ...identity,
    force: amount("force", {
      label: "Force",
      help: "Vertical load.",
      range: [0, 100_000_000],
      usual: [500, 1_000_000],
    }),
    setback: amount("length", {
      label: "Setback",
      help: "From the wall's face to the load.",
      range: RANGES.setback,
    }),
    station: amount("length", {
      label: "Station",
      help: "The load's position along the wall.",
      range: RANGES.station,
      default: 0,
    }).optional(),
    depth: bearingDepth,
    impact,
  },
);

export const point = loadKind(schema, {
  traffic: "NONE",
  needsImpact: false,
  smeared: false,
  forbidsArching: false,
  position: { setback: ["setback"], station: ["station"] },
  magnitude: "force",
  caption: ({ force }, units) => captioned(force, "force", units),
  footprints: ({ force, setback, station = 0 }) => [
    { shape: "points", setback, points: [{ station, force }] },
  ],
});
