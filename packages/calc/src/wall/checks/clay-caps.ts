import { pairs } from "../../numerics/polyline.ts";
import { isClay } from "../../soil/clay.ts";
import type { Stratum } from "../../soil/soil-column.ts";
import type { WallModel } from "../model.ts";

/** Clay that lies on pervious ground, and holds down the water in it. */
export interface Cap {
  /** The lowest of its layers. */
  clay: Stratum;
  top: number;
  base: number;
  pervious: Stratum;
  /** The next clay down, where a wall could seal off the pervious ground. */
  seal: Stratum | undefined;
}

/** From the top down. */
export function capsOf({ column: { strata } }: WallModel): Cap[] {
  return pairs(strata)
    .filter(([upper, lower]) => isClay(upper) && !isClay(lower))
    .map(([clay, pervious]) => ({
      clay,
      top: strata.findLast((stratum) => stratum.index < clay.index && !isClay(stratum))?.bottom ?? 0,
      base: clay.bottom,
      pervious,
      seal: strata.find((stratum) => stratum.index > pervious.index && isClay(stratum)),
    }));
}

export function isUnderFloor({ cutDepth }: WallModel, { base }: Cap): boolean {
  return base > cutDepth * (1 + 1e-9);
}
