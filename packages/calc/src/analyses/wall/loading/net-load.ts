import { loadAt, moved, type Piece, pushSplit } from "../beam/piece.ts";
import type { WallModel } from "../model/model.ts";
import type { Stage } from "../model/stages.ts";
import { type Band, groundBands, SAME_DEPTH } from "./ground-bands.ts";

/** The load of the soil and the water on a band, positive towards the excavation, and the width that a surcharge acts on. */
export interface GroundLoad extends Piece {
  width: number;
}

export type Terms = readonly (readonly [factor: number, pressure: Piece])[];

/** The sum of some of a band's pressures, each times a factor. */
export function groundLoad({ top, bottom }: Band, width: number, terms: Terms): GroundLoad {
  let [c0, c1] = [0, 0];
  for (const [factor, pressure] of terms) {
    c0 += factor * pressure.c0;
    c1 += factor * pressure.c1;
  }
  return { top, bottom, c0, c1, c2: 0, width };
}

/** The ground's load in both of its limit states, with one safety factor on the passive pressure. */
export interface Ground {
  safetyFactor: number;
  /** With the toe moving towards the excavation. */
  forward: GroundLoad[];
  /** With the toe moving back into the retained soil. Above the cut, it is the same. */
  backward: GroundLoad[];
}

function groundOf(bands: readonly Band[], cutDepth: number, safetyFactor: number): Ground {
  const forward = (band: Band): GroundLoad =>
    groundLoad(band, band.width, [
      [band.width, band.active],
      [band.width, band.water],
      [-band.passiveWidth / safetyFactor, band.passive],
    ]);
  const backward = (band: Band): GroundLoad =>
    groundLoad(band, band.width, [
      [-band.width, band.activeInFront],
      [band.width, band.water],
      [band.passiveWidth / safetyFactor, band.passiveBehind],
    ]);
  return {
    safetyFactor,
    forward: bands.map(forward),
    backward: bands.map((band) => (band.top < cutDepth ? forward(band) : backward(band))),
  };
}

/** The soil and the water at one stage, which every load case shares. */
export interface StageGround {
  bands: Band[];
  /** With the full passive pressure. */
  full: Ground;
  /** With the wall's safety factor on it. The same object where that is 1. */
  factored: Ground;
}

export function stageGround(model: WallModel, stage: Stage): StageGround {
  const bands = groundBands(model, stage);
  const full = groundOf(bands, stage.cutDepth, 1);
  const factored = model.safetyFactor === 1 ? full : groundOf(bands, stage.cutDepth, model.safetyFactor);
  return { bands, full, factored };
}

/** How much the load gains at a depth when the toe turns from moving forward to moving back. `side` is in the band meant. */
export function reversalAt({ forward, backward }: Ground, depth: number, side: number): number {
  const index = forward.findIndex(({ bottom }) => side <= bottom);
  const [ahead, back] = [forward.at(index), backward.at(index)];
  return ahead && back ? loadAt(back, depth) - loadAt(ahead, depth) : 0;
}

/** The ground's load with a surcharge added, in pieces that each keep one sign. */
export function netLoad(ground: readonly GroundLoad[], surcharge: readonly Piece[]): Piece[] {
  const pieces: Piece[] = [];
  let next = 0;
  for (const band of ground) {
    const sliver = SAME_DEPTH * band.bottom;
    for (let top = band.top; top < band.bottom;) {
      while (next + 1 < surcharge.length && (surcharge[next]?.bottom ?? 0) <= top + sliver) next += 1;
      const added = surcharge[next];
      if (added === undefined) throw new RangeError("The surcharge has no pieces.");
      const bottom = added.bottom > top && added.bottom < band.bottom - sliver ? added.bottom : band.bottom;
      const piece = moved(added, top, bottom);
      piece.c0 = band.width * piece.c0 + loadAt(band, top);
      piece.c1 = band.width * piece.c1 + band.c1;
      piece.c2 *= band.width;
      pushSplit(pieces, piece, 0);
      top = bottom;
    }
  }
  return pieces;
}
