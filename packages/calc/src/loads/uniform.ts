import { z } from "zod";
import { amount, part } from "../fields/field.ts";
import { captioned, identity, impact, loadKind, pressure } from "./load-kind.ts";

const schema = part(
  {
    name: "UniformLoad",
    label: "Uniform",
    help: "A pressure over all the ground behind the wall.",
    starter: { pressure: 250 },
    summary: ["{pressure}"],
  },
  {
    kind: z.literal("UNIFORM"),
    ...identity,
    pressure,
    coefficient: amount("ratio", {
      label: "Coefficient",
      help: "K, the share of the pressure that reaches the wall.",
      range: [0, 5],
      defaultText: "the soil's K at each depth",
    }).optional(),
    impact,
  },
);

export const uniform = loadKind(schema, {
  traffic: "NONE",
  needsImpact: false,
  smeared: false,
  forbidsArching: false,
  position: { setback: [], station: [] },
  magnitude: "pressure",
  caption: ({ pressure }, units) => captioned(pressure, "pressure", units),
  footprints: ({ pressure, coefficient }) => [{ shape: "blanket", pressure, coefficient }],
});
