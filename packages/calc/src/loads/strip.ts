import { z } from "zod";
import { part } from "../fields/field.ts";
import {
  bearingDepth,
  captioned,
  edgeErrors,
  edges,
  identity,
  impact,
  loadKind,
  pressure,
} from "./load-kind.ts";

const schema = part(
  {
    name: "StripLoad",
    label: "Strip",
    help: "A band of pressure that runs along the wall.",
    starter: { pressure: 500, from: 5, to: 15 },
    summary: ["{pressure}", "{from} to {to}"],
  },
  { kind: z.literal("STRIP"), ...identity, pressure, ...edges, depth: bearingDepth, impact },
);

export const strip = loadKind(schema, {
  traffic: "NONE",
  needsImpact: false,
  smeared: false,
  forbidsArching: false,
  position: { setback: ["from", "to"], station: [] },
  magnitude: "pressure",
  caption: ({ pressure }, units) => captioned(pressure, "pressure", units),
  footprints: ({ pressure, from, to }) => [{ shape: "strip", pressure, from, to, halvable: true }],
  errors: edgeErrors,
});
