import { fromUS, tidy, toCoherent, type UnitSystem } from "../../units/units.ts";
import type { Pipe } from "./inputs.ts";

/** In inches or millimetres. ASTM C76 wall B is a twelfth of the inside diameter, plus an inch. */
export function wallThicknessOf({ wallThickness, insideDiameter }: Pipe, units: UnitSystem): number {
  return wallThickness ?? insideDiameter / 12 + fromUS(1, "smallLength", units);
}

/** In feet or metres. */
export function insideDiameterOf(pipe: Pipe, units: UnitSystem): number {
  return toCoherent(pipe.insideDiameter, "smallLength", units);
}

/** Bc, in feet or metres. */
export function outsideDiameterOf(pipe: Pipe, units: UnitSystem): number {
  return tidy(toCoherent(pipe.insideDiameter + 2 * wallThicknessOf(pipe, units), "smallLength", units));
}

/** From the top of any new fill, where the design's loads stand, down to the top of the pipe. */
export function crownDepthOf({ cover, newFill }: Pipe): number {
  return cover + (newFill?.height ?? 0);
}

export function withFillHeight(pipe: Pipe, height: number): Pipe {
  return { ...pipe, newFill: { ...pipe.newFill, height } };
}
