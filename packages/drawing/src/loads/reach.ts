import {
  type Footprint,
  footprintsOf,
  type Load,
  outsideDiameterOf,
  type Pipe,
  type UnitSystem,
} from "@shorebook/calc";

export type Span = [start: number, end: number];

function spanOf(values: number[]): Span | undefined {
  return values.length === 0 ? undefined : [Math.min(...values), Math.max(...values)];
}

function setbacks(footprint: Footprint): number[] {
  if ("from" in footprint) return [footprint.from, footprint.to];
  return "setback" in footprint ? [footprint.setback] : [];
}

function stations(footprint: Footprint): number[] {
  if (footprint.shape === "points") return footprint.points.map(({ station }) => station);
  return footprint.shape === "rectangle" ? [footprint.stationFrom, footprint.stationTo] : [];
}

/** The nearest and farthest that a load bears from the wall. Undefined for a load with no position. */
export function setbackSpan(load: Load, units: UnitSystem): Span | undefined {
  return spanOf(footprintsOf(load, units).flatMap(setbacks));
}

/** Undefined for a load that runs the whole length of the wall. */
export function stationSpan(load: Load, units: UnitSystem): Span | undefined {
  return spanOf(footprintsOf(load, units).flatMap(stations));
}

/** Whether a load stands within a 1:1 spread of a pipe that has a setback, so that it bears mostly on it. */
export function standsOver(load: Load, pipe: Pipe, units: UnitSystem): boolean {
  const span = setbackSpan(load, units);
  if (!span || pipe.setback === undefined) return false;
  const reach = outsideDiameterOf(pipe, units) / 2 + pipe.cover + (pipe.newFill?.height ?? 0);
  return span[0] <= pipe.setback + reach && span[1] >= pipe.setback - reach;
}
