import type { Load, Pipe, UnitSystem } from "@shorebook/calc";
import {
  type Footprint,
  footprintsOf,
  outsideDiameterOf,
  setbacksOf,
  stationsOf,
} from "@shorebook/calc/internal";

export type Span = [start: number, end: number];

export function spanOf(values: number[]): Span | undefined {
  return values.length === 0 ? undefined : [Math.min(...values), Math.max(...values)];
}

/** Whether any of a load's footprints has one of these shapes. */
export function hasShape(load: Load, units: UnitSystem, ...shapes: Footprint["shape"][]): boolean {
  return footprintsOf(load, units).some(({ shape }) => shapes.includes(shape));
}

/** The nearest and farthest that a load bears from the wall. Undefined for a load with no position. */
export function setbackSpan(load: Load, units: UnitSystem): Span | undefined {
  return spanOf(footprintsOf(load, units).flatMap(setbacksOf));
}

/** Undefined for a load that runs the whole length of the wall. */
export function stationSpan(load: Load, units: UnitSystem): Span | undefined {
  return spanOf(footprintsOf(load, units).flatMap(stationsOf));
}

/** Whether a load stands within a 1:1 spread of a pipe that has a setback, so that it bears mostly on it. */
export function standsOver(load: Load, pipe: Pipe, units: UnitSystem): boolean {
  const span = setbackSpan(load, units);
  if (!span || pipe.setback === undefined) return false;
  const reach = outsideDiameterOf(pipe, units) / 2 + pipe.cover + (pipe.newFill?.height ?? 0);
  return span[0] <= pipe.setback + reach && span[1] >= pipe.setback - reach;
}
