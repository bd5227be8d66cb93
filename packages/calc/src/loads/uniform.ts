import { z } from "zod";
import { amount, part } from "../fields/field.ts";
import { identity, impact, type LoadModel, pressure } from "./load-kind.ts";

export const uniformSchema = part(
  { name: "UniformLoad", label: "Uniform", help: "A pressure over all the ground behind the wall." },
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

export const uniform: LoadModel<z.infer<typeof uniformSchema>> = {
  starter: { kind: "UNIFORM", pressure: 250 },
  magnitude: "pressure",
  footprints: ({ pressure, coefficient }) => [{ shape: "blanket", pressure, coefficient }],
};
