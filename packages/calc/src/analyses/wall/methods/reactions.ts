import { pairs } from "../../../numerics/polyline.ts";
import { type Beam, momentAt, type Reaction, shearAt } from "../beam/beam.ts";
import type { Stage } from "../model/stages.ts";

/** The loads on every support but the lowest, with a hinge at each support but the top one. */
export function upperReactions({ supports }: Stage, free: Beam): Reaction[] {
  const reactions: Reaction[] = [];
  for (const [{ depth }, { depth: hinge }] of pairs(supports)) {
    const held = reactions.reduce((total, above) => total + above.force * (hinge - above.depth), 0);
    reactions.push({ depth, force: (momentAt(free, hinge) - held) / (hinge - depth) });
  }
  return reactions;
}

/** Every support's load by the hinge method. The lowest takes what `total` leaves. */
export function hingeReactions(stage: Stage, free: Beam, total: number): Reaction[] {
  const lowest = stage.supports.at(-1);
  if (lowest === undefined) return [];
  const upper = upperReactions(stage, free);
  return [...upper, { depth: lowest.depth, force: upper.reduce((rest, { force }) => rest - force, total) }];
}

/** The hinge method with the wall resting on the ground at the cut. */
export function proppedReactions(stage: Stage, free: Beam): Reaction[] {
  const base = { id: "", depth: stage.cutDepth };
  return upperReactions({ ...stage, supports: [...stage.supports, base] }, free);
}

/** From each support to the next, and from the lowest to the cut. */
export function spansOf({ supports, cutDepth }: Stage): [top: number, bottom: number][] {
  return pairs([...supports.map(({ depth }) => depth), cutDepth]);
}

/** The heights whose load each support takes: from the middle of the span above, or the top, to the middle of the span below. */
export function tributaryHeights(stage: Stage): [top: number, bottom: number][] {
  return pairs([0, ...spansOf(stage).map(([top, bottom]) => (top + bottom) / 2)]);
}

export function tributaryReactions(stage: Stage, free: Beam): Reaction[] {
  return tributaryHeights(stage).map(([top, bottom], index) => ({
    depth: stage.supports[index]?.depth ?? 0,
    force: shearAt(free, bottom) - shearAt(free, top),
  }));
}
