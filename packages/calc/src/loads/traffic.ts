import { z } from "zod";
import { part } from "../fields/field.ts";
import { formatQuantity } from "../units/format.ts";
import { fromUS } from "../units/units.ts";
import { edgeErrors, edges, identity, impact, loadKind } from "./load-kind.ts";

/** In psf. Caltrans 4.8.4. */
const TRAFFIC_PRESSURE = 300;

const schema = part(
  {
    name: "TrafficLoad",
    label: "Traffic",
    help: "300 psf (14.4 kPa) over the width of the travelled way.",
    starter: { from: 6, to: 18 },
    summary: ["{from} to {to}"],
  },
  { kind: z.literal("TRAFFIC"), ...identity, ...edges, impact },
);

export const traffic = loadKind(schema, {
  traffic: "ROAD",
  needsImpact: false,
  smeared: true,
  forbidsArching: false,
  position: { setback: ["from", "to"], station: [] },
  magnitude: "impact",
  caption: (_load, units) => formatQuantity(fromUS(TRAFFIC_PRESSURE, "pressure", units), "pressure", units),
  footprints: ({ from, to }, units) => [
    { shape: "strip", pressure: fromUS(TRAFFIC_PRESSURE, "pressure", units), from, to, halvable: true },
  ],
  errors: edgeErrors,
});
