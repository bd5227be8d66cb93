import { findRoot } from "../../../numerics/root.ts";
import {
  type Beam,
  beamOf,
  momentAt,
  momentIn,
  shearAt,
  shearIn,
  type Span,
  spanAt,
  turningDepths,
} from "../beam/beam.ts";
import { SAME_DEPTH } from "../loading/ground-bands.ts";
import { type Ground, netLoad, reversalAt } from "../loading/net-load.ts";
import { between, loadAt, type Piece, pushSplit } from "../beam/piece.ts";
import type { Stage } from "../model/stages.ts";

/** The simplified method lengthens the wall by a fifth, to reach the soil that holds the pivot. It is no safety factor. */
export const PIVOT_ALLOWANCE = 1.2;

/** A load that grows in a straight line from nothing, over the last `height` of the wall. */
export interface Reversal {
  height: number;
  load: number;
}

/** The depth at which the wall is in equilibrium. */
export interface Toe {
  /**
   * What balances: moments about a cantilever's pivot; its forces and moments, with the load reversed near the tip;
   * moments about the lowest support, with the toe moving forward or kicking back; or the tributary base reaction.
   */
  rule: "PIVOT" | "REVERSAL" | "FREE_EARTH" | "KICK_BACK" | "BASE_REACTION";
  safetyFactor: number;
  depth: number;
  /** Below the stage's cut. */
  embedment: number;
  /** The net load with no supports, down to the stage's reach. */
  free: Beam;
  reversal?: Reversal;
  /** For a toe that kicks back over weak ground, the net load on a longer wall, whose toe would move forward. */
  ahead?: Beam;
}

/**
 * Why there is no toe: nothing pushes the wall towards the excavation, the ground never holds it, the conventional
 * method's reversal does not fit below the cut, or it would lie in a layer too weak for the backslope.
 */
export interface NoToe {
  rule: "NOT_DRIVEN" | "NOT_HELD" | "NO_ROOM" | "NO_ACTIVE";
  safetyFactor: number;
  free: Beam;
}

export function isToe(toe: Toe | NoToe): toe is Toe {
  return "depth" in toe;
}

/** Infinity without a toe, so that the lack of one governs. */
export function embedmentOf(toe: Toe | NoToe): number {
  return isToe(toe) ? toe.embedment : Infinity;
}

/** What is left over with the wall ending at a depth. It is positive while the wall is too short. */
type Imbalance = (span: Span, depth: number) => number;

/** The least depth below `from` at which an imbalance that was positive is so no longer. */
function firstBalance(
  free: Beam,
  from: number,
  imbalance: Imbalance,
  driven = false,
): number | NoToe["rule"] {
  for (const span of free) {
    if (span.bottom <= from) continue;
    let above: number | undefined;
    for (const turning of turningDepths(span)) {
      const depth = Math.max(turning, from);
      if (imbalance(span, depth) > 0) driven = true;
      else if (driven)
        return above === undefined ? depth : findRoot((at) => imbalance(span, at), above, depth);
      above = depth;
    }
  }
  return driven ? "NOT_HELD" : "NOT_DRIVEN";
}

/**
 * The moment about the lowest support that turns the toe towards the excavation. Under other supports, it is a hinge.
 * A support at the centre of the load leaves none at the cut, and rounding error must not choose a sign for it.
 */
function aboutLowestSupport({ supports, cutDepth }: Stage, free: Beam): Imbalance {
  const pivot = supports.at(-1)?.depth ?? 0;
  const released = supports.length > 1 ? momentAt(free, pivot) : 0;
  const noise = 1e-9 * Math.abs(momentAt(free, cutDepth));
  return (span, depth) => {
    const moment = shearIn(span, depth) * (depth - pivot) - momentIn(span, depth) + released;
    return depth === cutDepth && Math.abs(moment) <= noise ? 0 : moment;
  };
}

/** Halfway between the lowest support and the cut: the tributary method gives the load below it to the ground. */
export function baseTop({ supports, cutDepth }: Stage): number {
  return ((supports.at(-1)?.depth ?? 0) + cutDepth) / 2;
}

function belowBaseTop(stage: Stage, free: Beam): Imbalance {
  const above = shearAt(free, baseTop(stage));
  return (span, depth) => shearIn(span, depth) - above;
}

function toeAt(
  rule: Toe["rule"],
  found: number | NoToe["rule"],
  { cutDepth }: Stage,
  { safetyFactor }: Ground,
  free: Beam,
): Toe | NoToe {
  if (typeof found === "string") return { rule: found, safetyFactor, free };
  const embedment = (found - cutDepth) * (rule === "PIVOT" ? PIVOT_ALLOWANCE : 1);
  return { rule, safetyFactor, depth: found, embedment, free };
}

/**
 * A triangle of height z and base Δ closes both equations: V + Δz/2 = 0 and M + Δz²/6 = 0. Without z, that is
 * 3ΔM + 2V² = 0. Where Δ steps at a layer's top, the tip rests there and calls on as much of the step as it needs.
 */
function conventionalToe(stage: Stage, ground: Ground, pivot: Toe): Toe | NoToe {
  const { free } = pivot;
  const found = firstBalance(
    free,
    pivot.depth,
    (span, depth) =>
      3 * reversalAt(ground, depth, (span.top + span.bottom) / 2) * momentIn(span, depth) +
      2 * shearIn(span, depth) ** 2,
    true,
  );
  const toe = toeAt("REVERSAL", found, stage, ground, free);
  if (!isToe(toe)) return toe;
  const shear = shearAt(free, toe.depth);
  const height = (3 * momentAt(free, toe.depth)) / shear;
  if (!(shear < 0 && height > 0)) return toeAt("REVERSAL", "NOT_HELD", stage, ground, free);
  if (height > toe.embedment) return toeAt("REVERSAL", "NO_ROOM", stage, ground, free);
  return { ...toe, reversal: { height, load: (-2 * shear) / height } };
}

type Toes = [Toe | NoToe, ...(Toe | NoToe)[]];

function balancingToes(stage: Stage, ground: Ground, surcharge: readonly Piece[]): Toes {
  const { method, cutDepth } = stage;
  const free = beamOf(netLoad(ground.forward, surcharge));
  const seek = (rule: Toe["rule"], imbalance: Imbalance): Toe | NoToe =>
    toeAt(rule, firstBalance(free, cutDepth, imbalance), stage, ground, free);

  if (method === "SIMPLIFIED" || method === "CONVENTIONAL") {
    const pivot = seek("PIVOT", momentIn);
    return [method === "CONVENTIONAL" && isToe(pivot) ? conventionalToe(stage, ground, pivot) : pivot];
  }

  const turning = aboutLowestSupport(stage, free);
  const forward = seek("FREE_EARTH", turning);
  if (method === "TRIBUTARY") {
    const base = seek("BASE_REACTION", belowBaseTop(stage, free));
    return forward.rule === "NOT_DRIVEN" ? [base] : [base, forward];
  }
  const atCut = turning(spanAt(free, cutDepth), cutDepth);
  if (atCut > 0) return [forward];
  if (atCut === 0) {
    const below = spanAt(free, cutDepth * (1 + SAME_DEPTH));
    const resists = loadAt(below, (below.top + below.bottom) / 2) <= 0;
    return [resists ? toeAt("FREE_EARTH", cutDepth, stage, ground, free) : forward];
  }

  const reversed = beamOf(netLoad(ground.backward, surcharge));
  const turningBack = aboutLowestSupport(stage, reversed);
  const found = firstBalance(reversed, cutDepth, (span, depth) => -turningBack(span, depth), true);
  const back = toeAt("KICK_BACK", found, stage, ground, reversed);
  if (forward.rule === "NOT_DRIVEN") return [back];
  // Ground that gives way only below a toe that holds is no reason to fail. `holdsAt` sees whether the wall reaches it.
  if (forward.rule === "NOT_HELD" && isToe(back) && shearAt(free, back.depth) < shearAt(free, cutDepth))
    return [{ ...back, ahead: free }];
  return [forward, back];
}

/** The toes that the wall must reach. Where the method has a choice, the first gives the forces in the wall. */
export function toesOf(stage: Stage, ground: Ground, surcharge: readonly Piece[]): Toes {
  const limit = stage.earth.column.slopeLimit;
  const withinLimit = (toe: Toe | NoToe): Toe | NoToe => {
    const reaches = isToe(toe) ? stage.cutDepth + toe.embedment > limit : toe.rule === "NOT_HELD";
    return reaches && limit < stage.reach ? toeAt("PIVOT", "NO_ACTIVE", stage, ground, toe.free) : toe;
  };
  const [first, ...others] = balancingToes(stage, ground, surcharge);
  return [withinLimit(first), ...others.map(withinLimit)];
}

/** Whether a wall that reaches past its toe, down to `tip`, is still held. Weak ground below may undo it. */
export function holdsAt(stage: Stage, { rule, free, ahead, depth: needed }: Toe, tip: number): boolean {
  const depth = rule === "PIVOT" ? stage.cutDepth + (tip - stage.cutDepth) / PIVOT_ALLOWANCE : tip;
  if (depth <= needed * (1 + 1e-6)) return true;
  if (rule === "KICK_BACK")
    return !ahead || aboutLowestSupport(stage, ahead)(spanAt(ahead, depth), depth) <= 0;
  const imbalance =
    rule === "FREE_EARTH"
      ? aboutLowestSupport(stage, free)
      : rule === "BASE_REACTION"
        ? belowBaseTop(stage, free)
        : momentIn;
  return imbalance(spanAt(free, depth), depth) <= 0;
}

/** The net load from the top of the wall to the toe. */
export function loadDownTo({ free, depth, reversal }: Toe): Piece[] {
  if (!reversal) return between(free, 0, depth);
  const start = depth - reversal.height;
  const rate = reversal.load / reversal.height;
  const pieces = between(free, 0, start);
  for (const piece of between(free, start, depth)) {
    pushSplit(pieces, { ...piece, c0: piece.c0 + rate * (piece.top - start), c1: piece.c1 + rate }, 0);
  }
  return pieces;
}
