import type { z } from "zod";
import { variants } from "../fields/field.ts";
import { tidy, type UnitSystem } from "../units/units.ts";
import { alternateTraffic, alternateTrafficSchema } from "./alternate-traffic.ts";
import { area, areaSchema } from "./area.ts";
import type { Footprint } from "./footprint.ts";
import { line, lineSchema } from "./line.ts";
import type { LoadModel } from "./load-kind.ts";
import { point, pointSchema } from "./point.ts";
import { railroad, railroadSchema } from "./railroad.ts";
import { stockpile, stockpileSchema } from "./stockpile.ts";
import { strip, stripSchema } from "./strip.ts";
import { traffic, trafficSchema } from "./traffic.ts";
import { truck, truckSchema } from "./truck.ts";
import { uniform, uniformSchema } from "./uniform.ts";

export const loadSchema = variants(
  { name: "Load", label: "Load", help: "Something that stands on the ground behind the wall." },
  [
    uniformSchema,
    stripSchema,
    lineSchema,
    pointSchema,
    truckSchema,
    trafficSchema,
    alternateTrafficSchema,
    areaSchema,
    stockpileSchema,
    railroadSchema,
  ],
);

export type Load = z.infer<typeof loadSchema>;
export type LoadKind = Load["kind"];
export type LoadOf<Kind extends LoadKind> = Extract<Load, { kind: Kind }>;

const MODELS: { [Kind in LoadKind]: LoadModel<LoadOf<Kind>> } = {
  UNIFORM: uniform,
  STRIP: strip,
  LINE: line,
  POINT: point,
  TRUCK: truck,
  TRAFFIC: traffic,
  ALTERNATE_TRAFFIC: alternateTraffic,
  AREA: area,
  STOCKPILE: stockpile,
  RAILROAD: railroad,
};

export const LOAD_KINDS: LoadKind[] = loadSchema.options.map((option) => option.shape.kind.value);

export function modelOf<Kind extends LoadKind>(kind: Kind): LoadModel<LoadOf<Kind>> {
  return MODELS[kind];
}

/** What a load puts on the ground: its strips, wheels or rectangle. */
export function footprintsOf(load: Load, units: UnitSystem): Footprint[] {
  return modelOf(load.kind).footprints(load, units);
}

/** The depth from which a load acts: 0 unless it is a buried footing. */
export function bearingDepthOf(load: Load): number {
  return "depth" in load ? (load.depth ?? 0) : 0;
}

/** The load's `setback`, or its near edge. Undefined for a load that has no position. */
export function setbackOf(load: Load): number | undefined {
  if ("setback" in load) return load.setback;
  return "from" in load ? load.from : undefined;
}

/** The same load with its `setback`, or its near edge, at another distance. It keeps its width. */
export function withSetback(load: Load, setback: number): Load {
  if ("setback" in load) return { ...load, setback };
  return "from" in load ? { ...load, from: setback, to: tidy(setback + load.to - load.from) } : load;
}
