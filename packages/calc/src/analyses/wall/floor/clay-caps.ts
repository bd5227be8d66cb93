import { pairs } from "../../../numerics/polyline.ts";
import { isClay } from "../../../soil/clay.ts";
import type { Stratum } from "../../../soil/soil-column.ts";
import { fromUS } from "../../../units/units.ts";
import type { WallModel } from "../model/model.ts";

/** In feet. A thinner seam neither seals a wall nor gives a floor room to heave. */
const LEAST_CLAY = 2;

/** Whether the ground between two depths holds an unbroken body of clay, thick enough to count. */
export function holdsClay({ column, units }: WallModel, from: number, to: number): boolean {
  const least = fromUS(LEAST_CLAY, "length", units) * (1 - 1e-9);
  let unbroken = 0;
  return column.strata.some((stratum) => {
    const height = Math.max(Math.min(stratum.bottom, to) - Math.max(stratum.top, from), 0);
    unbroken = isClay(stratum) ? unbroken + height : 0;
    return unbroken >= least;
  });
}

/** Clay that lies on pervious ground, and holds down the water in it. */
export interface Cap {
  /** The lowest of its layers. */
  clay: Stratum;
  base: number;
  pervious: Stratum;
}

/** From the top down. */
export function capsOf({ column: { strata } }: WallModel): Cap[] {
  return pairs(strata)
    .filter(([upper, lower]) => isClay(upper) && !isClay(lower))
    .map(([clay, pervious]) => ({
      clay,
      base: clay.bottom,
      pervious,
    }));
}

export function isUnderFloor({ cutDepth }: WallModel, { base }: Cap): boolean {
  return base > cutDepth * (1 + 1e-9);
}

/** From the top of the wall down to where water would stand in a pipe sunk into the pervious ground. */
export function headDepth({ wall, column }: WallModel): number {
  return wall.uplift?.relievedWaterDepth ?? column.waterDepth;
}

/** Only sheet piles of a given length seal. The clay that they seal in is a cap in its turn, if it lies on sand. */
export function isSealed(model: WallModel, { base }: Cap): boolean {
  const { wall, cutDepth } = model;
  if (wall.kind !== "SHEET_PILE" || wall.embedment === undefined) return false;
  return holdsClay(model, base, cutDepth + wall.embedment);
}
