import { z } from "zod";
import { part } from "../fields/field.ts";
import { formatQuantity } from "../units/format.ts";
import { fromUS } from "../units/units.ts";
import { identity, impact, loadKind } from "./load-kind.ts";

/** In psf. Caltrans 4.8.5. */
const ALTERNATE_PRESSURE = 100;

const schema = part(
  {
    name: "AlternateTrafficLoad",
    label: "Alternate traffic",
    help: "100 psf (4.79 kPa) on the whole height of the wall, in place of traffic and light equipment.",
    starter: {},
  },
  { kind: z.literal("ALTERNATE_TRAFFIC"), ...identity, impact },
);

export const alternateTraffic = loadKind(schema, {
  traffic: "ALLOWANCE",
  needsImpact: false,
  smeared: false,
  forbidsArching: false,
  position: { setback: [], station: [] },
  magnitude: "impact",
  caption: (_load, units) =>
    `${formatQuantity(fromUS(ALTERNATE_PRESSURE, "pressure", units), "pressure", units)} on the wall`,
  footprints: (_load, units) => [
    { shape: "lateral", pressure: fromUS(ALTERNATE_PRESSURE, "pressure", units) },
  ],
});
