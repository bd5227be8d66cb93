import type { Layer } from "../site/soil.ts";

/** Unless the engineer says, a cohesive layer with less friction than this is a clay. In degrees. */
export const CLAY_FRICTION = 20;

/** Whether a layer can heave and holds water down. Any other is a sand. One with no strength at all is a clay. */
export function isClay({ layer }: { layer: Layer }): boolean {
  const { behaviour, frictionAngle, cohesion = 0 } = layer;
  if (behaviour !== undefined) return behaviour === "CLAY";
  return frictionAngle === 0 || (cohesion > 0 && frictionAngle < CLAY_FRICTION);
}

/** The envelopes for clay divide by its strength, so it must have some. */
export function takesClayEnvelope(placed: { layer: Layer }): boolean {
  return isClay(placed) && (placed.layer.cohesion ?? 0) > 0;
}
