import type { UnitSystem } from "../../units/units.ts";
import { outsideDiameterOf } from "./dimensions.ts";
import type { Pipe } from "./inputs.ts";
import { BACKFILL_FRICTION, EMBANKMENT_FRICTION, embankmentPlane, trenchPlane } from "./marston.ts";
import { settlementRatioOf } from "./settlement-ratio.ts";

/** The soil over the pipe, between the planes on which friction acts. */
export interface Prism {
  pipe: Pipe;
  /** B: the trench's width, or the pipe's outside diameter. */
  width: number;
  /** −2Kμ′ in a trench, +2Kμ in an embankment. */
  a: number;
  plane(h: number): number;
}

export function prismOf(pipe: Pipe, units: UnitSystem): Prism {
  const { installation, cover } = pipe;
  const ratio = settlementRatioOf(pipe);
  if (installation.kind === "TRENCH") {
    const { width, backfill } = installation;
    const k = BACKFILL_FRICTION[backfill];
    return { pipe, width, a: -2 * k, plane: (h) => trenchPlane(k, h, cover / width, ratio) };
  }
  const plane = (h: number): number => embankmentPlane(h, ratio * installation.projectionRatio);
  return { pipe, width: outsideDiameterOf(pipe, units), a: 2 * EMBANKMENT_FRICTION, plane };
}
