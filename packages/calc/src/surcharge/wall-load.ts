import type { Footprint } from "../loads/footprint.ts";
import { bearingDepthOf, footprintsOf, type Load } from "../loads/load.ts";
import { coarsened, type Mark } from "../numerics/graded-grid.ts";
import type { UnitSystem } from "../units/units.ts";
import { onSmallPads } from "./close-loads.ts";
import { lineTerm, pointRowTerm } from "./concentrated-pressure.ts";
import { rectangleTerm } from "./rectangle-pressure.ts";
import { rampTerm, stripTerm } from "./strip-pressure.ts";
import type { Term, WallSetting } from "./term.ts";
import { blanketTerm, lateralTerm } from "./uniform-pressure.ts";

/** One load as the wall feels it, before its impact and its factor. */
export interface WallLoad {
  load: Load;
  /** The depth from which it acts. */
  origin: number;
  terms: Term[];
  /** Where it changes along the wall. Empty for a load that is the same at every station. */
  marks: Mark[];
}

function termOf(footprint: Footprint, setting: WallSetting): Term {
  switch (footprint.shape) {
    case "blanket":
      return blanketTerm(footprint, setting);
    case "lateral":
      return lateralTerm(footprint);
    case "strip":
      return stripTerm(footprint, setting);
    case "ramp":
      return rampTerm(footprint, setting);
    case "line":
      return lineTerm(footprint, setting);
    case "points":
      return pointRowTerm(footprint, setting);
    case "rectangle":
      return rectangleTerm(footprint, setting);
  }
}

export function wallLoadOf(load: Load, units: UnitSystem, setting: WallSetting): WallLoad {
  const terms = footprintsOf(load, units)
    .flatMap((shape) =>
      setting.closeLoads === "ELASTIC" ? onSmallPads(shape, setting.height, units) : shape,
    )
    .map((footprint) => termOf(footprint, setting));
  const marks = coarsened(
    terms.flatMap(({ local }) => local?.marks ?? []),
    setting.height / 100,
  );
  return { load, origin: bearingDepthOf(load), terms, marks };
}

/** A buried load starts just below its own depth, since a step takes the value above it. */
export function actsAt({ origin }: WallLoad, depth: number): boolean {
  return origin === 0 || depth > origin;
}

export function pressureOf(load: WallLoad, depth: number, station: number): number {
  if (!actsAt(load, depth)) return 0;
  let total = 0;
  for (const term of load.terms) total += term.at(depth - load.origin, station);
  return total;
}

/** The load's pressures at a row of stations, by depth. Each call overwrites the row that the last one returned. */
export function rowOf(load: WallLoad, stations: readonly number[]): (depth: number) => Float64Array {
  const adders = load.terms.flatMap(({ local }) => (local ? [local.along(stations)] : []));
  const row = new Float64Array(stations.length);
  return (depth) => {
    row.fill(0);
    if (actsAt(load, depth)) for (const add of adders) add(depth - load.origin, row);
    return row;
  };
}
