import { z } from "zod";
import { amount, part } from "../fields/field.ts";
import { RANGES } from "../fields/limits.ts";
import { bearingDepth, identity, impact, type LoadModel } from "./load-kind.ts";

export const lineSchema = part(
  { name: "LineLoad", label: "Line", help: "A narrow footing or barrier that runs along the wall." },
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

export const line: LoadModel<z.infer<typeof lineSchema>> = {
  starter: { kind: "LINE", intensity: 400, setback: 5 },
  magnitude: "intensity",
  footprints: ({ intensity, setback }) => [{ shape: "line", intensity, setback }],
};
