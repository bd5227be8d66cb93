import { z } from "zod";
import { part } from "../fields/field.ts";
import { bearingDepth, edgeErrors, edges, identity, impact, type LoadModel, pressure } from "./load-kind.ts";

export const stripSchema = part(
  { name: "StripLoad", label: "Strip", help: "A band of pressure that runs along the wall." },
  { kind: z.literal("STRIP"), ...identity, pressure, ...edges, depth: bearingDepth, impact },
);

export const strip: LoadModel<z.infer<typeof stripSchema>> = {
  starter: { kind: "STRIP", pressure: 500, from: 5, to: 15 },
  magnitude: "pressure",
  footprints: ({ pressure, from, to }) => [{ shape: "strip", pressure, from, to, halvable: true }],
  errors: edgeErrors,
};
