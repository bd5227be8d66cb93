import { z } from "zod";
import { part } from "../fields/field.ts";
import { fromUS } from "../units/units.ts";
import { edgeErrors, edges, identity, impact, type LoadModel } from "./load-kind.ts";

/** In psf. Caltrans 4.8.4. */
const TRAFFIC_PRESSURE = 300;

export const trafficSchema = part(
  { name: "TrafficLoad", label: "Traffic", help: "300 psf (14.4 kPa) over the width of the travelled way." },
  { kind: z.literal("TRAFFIC"), ...identity, ...edges, impact },
);

export const traffic: LoadModel<z.infer<typeof trafficSchema>> = {
  starter: { kind: "TRAFFIC", from: 6, to: 18 },
  magnitude: "impact",
  footprints: ({ from, to }, units) => [
    { shape: "strip", pressure: fromUS(TRAFFIC_PRESSURE, "pressure", units), from, to, halvable: true },
  ],
  errors: edgeErrors,
};
