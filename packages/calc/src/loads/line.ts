import { z } from "zod";
import { amount, part } from "../fields/field.ts";
import { RANGES } from "../fields/limits.ts";
import { bearingDepth, captioned, identity, impact, loadKind } from "./load-kind.ts";

const schema = part(
  {
    name: "LineLoad",
    label: "Line",
    help: "A narrow footing or barrier that runs along the wall.",
    starter: { intensity: 400, setback: 5 },
    summary: ["{intensity}", "at {setback}"],
  },
  {
    kind: z.literal("LINE"),
    ...identity,
    intensity: amount("forcePerLength", {
      label: "Intensity",
      help: "Vertical load per unit length.",
      range: [0, 10_000_000],
      usual: [50, 50_000],
    }),
    setback: amount("length", {
      label: "Setback",
      help: "From the wall's face to the line.",
      range: RANGES.setback,
    }),
    depth: bearingDepth,
    impact,
  },
);

export const line = loadKind(schema, {
  traffic: "NONE",
  needsImpact: false,
  smeared: false,
  forbidsArching: false,
  position: { setback: ["setback"], station: [] },
  magnitude: "intensity",
  caption: ({ intensity }, units) => captioned(intensity, "forcePerLength", units),
  footprints: ({ intensity, setback }) => [{ shape: "line", intensity, setback }],
});
