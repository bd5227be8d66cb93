import { z } from "zod";
import { amount, part } from "../fields/field.ts";
import { RANGES } from "../fields/limits.ts";
import { bearingDepth, identity, impact, type LoadModel } from "./load-kind.ts";

export const pointSchema = part(
  { name: "PointLoad", label: "Point", help: "An outrigger, a wheel or a small footing." },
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

export const point: LoadModel<z.infer<typeof pointSchema>> = {
  starter: { kind: "POINT", force: 40_000, setback: 10 },
  magnitude: "force",
  footprints: ({ force, setback, station = 0 }) => [
    { shape: "points", setback, points: [{ station, force }] },
  ],
};
