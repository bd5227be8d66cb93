import {
  type Beam,
  beamOf,
  type Extreme,
  greatestMoment,
  greatestShear,
  type Reaction,
} from "../beam/beam.ts";
import { type Deflection, deflectionOf } from "../beam/deflection.ts";
import type { Piece } from "../beam/piece.ts";

/** The forces in the wall, with the full passive pressure. None depends on the wall's section. */
export interface Forces {
  beam: Beam;
  moment: Extreme;
  shear: Extreme;
  /** As EI·y. */
  deflection: Deflection;
  /** R: one force at the end of the beam that stands for the wall below it, positive towards the excavation. */
  pivotReaction?: number;
  /** Where a method's moments come from coefficients, and are not the beam's. */
  designMomentAt?: (depth: number) => number;
}

/** What the wall and its supports carry. */
export interface Carried {
  /** From the top down. It stops short where a load depends on a toe that there is not. */
  supportLoads: number[];
  forces: Forces | undefined;
}

/** By statics, for a wall that is in equilibrium under a load and the reactions of its supports. */
export function forcesOn(load: readonly Piece[], reactions: readonly Reaction[]): Forces {
  const beam = beamOf(load, reactions);
  const deflection = deflectionOf(
    beam,
    reactions.map(({ depth }) => depth),
  );
  return { beam, moment: greatestMoment(beam), shear: greatestShear(beam), deflection };
}

export function carriedBy(load: readonly Piece[], reactions: readonly Reaction[]): Carried {
  return { supportLoads: reactions.map(({ force }) => force), forces: forcesOn(load, reactions) };
}
