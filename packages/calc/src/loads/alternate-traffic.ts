import { z } from "zod";
import { part } from "../fields/field.ts";
import { fromUS } from "../units/units.ts";
import { identity, impact, type LoadModel } from "./load-kind.ts";

/** In psf. Caltrans 4.8.5. */
const ALTERNATE_PRESSURE = 100;

export const alternateTrafficSchema = part(
  {
    name: "AlternateTrafficLoad",
    label: "Alternate traffic",
    help: "100 psf (4.79 kPa) on the whole height of the wall, in place of traffic and light equipment.",
  },
  { kind: z.literal("ALTERNATE_TRAFFIC"), ...identity, impact },
);

export const alternateTraffic: LoadModel<z.infer<typeof alternateTrafficSchema>> = {
  starter: { kind: "ALTERNATE_TRAFFIC" },
  magnitude: "impact",
  footprints: (_load, units) => [
    { shape: "lateral", pressure: fromUS(ALTERNATE_PRESSURE, "pressure", units) },
  ],
};
