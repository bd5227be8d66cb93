import { z } from "zod";
import { amount, part } from "../fields/field.ts";
import { RANGES } from "../fields/limits.ts";
import {
  bearingDepth,
  captioned,
  edgeErrors,
  edges,
  identity,
  impact,
  loadKind,
  orderErrors,
  pressure,
} from "./load-kind.ts";

const schema = part(
  {
    name: "AreaLoad",
    label: "Area",
    help: "A rectangle of pressure: a crane mat or a footing.",
    starter: { pressure: 2000, from: 8, to: 12, stationFrom: -10, stationTo: 10 },
    summary: ["{pressure}", "{from} to {to}"],
  },
  {
    kind: z.literal("AREA"),
    ...identity,
    pressure,
    ...edges,
    stationFrom: amount("length", {
      label: "From station",
      help: "Where it starts along the wall.",
      range: RANGES.station,
    }),
    stationTo: amount("length", {
      label: "To station",
      help: "Where it ends along the wall.",
      range: RANGES.station,
    }),
    depth: bearingDepth,
    impact,
  },
);

export const area = loadKind(schema, {
  traffic: "NONE",
  needsImpact: false,
  smeared: false,
  forbidsArching: false,
  position: { setback: ["from", "to"], station: ["stationFrom", "stationTo"] },
  magnitude: "pressure",
  caption: ({ pressure }, units) => captioned(pressure, "pressure", units),
  footprints: ({ pressure, from, to, stationFrom, stationTo }) => [
    { shape: "rectangle", pressure, from, to, stationFrom, stationTo },
  ],
  errors: (load, units) => [
    ...edgeErrors(load, units),
    ...orderErrors("stationTo", load.stationFrom, load.stationTo, units, "station "),
  ],
});
