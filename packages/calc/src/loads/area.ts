import { z } from "zod";
import { amount, part } from "../fields/field.ts";
import { RANGES } from "../fields/limits.ts";
import {
  bearingDepth,
  edgeErrors,
  edges,
  identity,
  impact,
  type LoadModel,
  orderErrors,
  pressure,
} from "./load-kind.ts";

export const areaSchema = part(
  { name: "AreaLoad", label: "Area", help: "A rectangle of pressure: a crane mat or a footing." },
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

export const area: LoadModel<z.infer<typeof areaSchema>> = {
  starter: { kind: "AREA", pressure: 2000, from: 8, to: 12, stationFrom: -10, stationTo: 10 },
  magnitude: "pressure",
  footprints: ({ pressure, from, to, stationFrom, stationTo }) => [
    { shape: "rectangle", pressure, from, to, stationFrom, stationTo },
  ],
  errors: (load, units) => [
    ...edgeErrors(load, units),
    ...orderErrors("stationTo", load.stationFrom, load.stationTo, units, "station "),
  ],
};
