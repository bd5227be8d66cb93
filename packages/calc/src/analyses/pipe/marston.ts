import { findRoot } from "../../numerics/root.ts";
import type { Trench } from "./inputs.ts";

// Heights are in widths B of the prism over the pipe: h is the cover, and x the height of the plane of
// equal settlement. k is Kμ, the friction on the prism's sides.

export const BACKFILL_FRICTION: Record<Trench["backfill"], number> = {
  GRANULAR: 0.1924,
  SAND_AND_GRAVEL: 0.165,
  SATURATED_TOPSOIL: 0.15,
  ORDINARY_CLAY: 0.13,
  SATURATED_CLAY: 0.11,
};

export const EMBANKMENT_FRICTION = 0.19;

/** No settlement ratio puts the plane of an embankment this high, and the exponential stays finite below it. */
const HIGHEST_PLANE = 50;

/** Marston's load coefficient. `a` is −2k in a trench and +2k in an embankment; x = h is the complete condition. */
export function loadCoefficient(a: number, h: number, x: number): number {
  return Math.expm1(a * x) / a + (h - x) * Math.exp(a * x);
}

/**
 * Spangler's plane of equal settlement over a positive projection, with r = r_sd·p; h where the condition is complete.
 * Marston's shorter e^(ax) − ax = ar + 1 overstates the load by about 12% and does not give the published charts.
 */
export function embankmentPlane(h: number, r: number): number {
  if (r === 0 || h === 0) return 0;
  const a = 2 * EMBANKMENT_FRICTION;
  const imbalance = (x: number): number =>
    ((1 / a + h - x + r / 3) * Math.expm1(a * x)) / a +
    x ** 2 / 2 +
    (r / 3) * (h - x) * Math.exp(a * x) -
    x / a -
    h * x -
    r * h;
  const highest = Math.min(h, HIGHEST_PLANE);
  return imbalance(highest) <= 0 ? h : findRoot(imbalance, 0, highest);
}

/** The same for fill over a trench whose own backfill is `projection` (p′) deep, with a settlement ratio of 0 or less. */
export function trenchPlane(k: number, h: number, projection: number, settlementRatio: number): number {
  const above = h - projection;
  if (above <= 0) return h;
  const a = 2 * k;
  const imbalance = (x: number): number => {
    const i = -Math.expm1(-a * x) / a;
    const settled = (2 / 3) * settlementRatio * projection * (i + (above - x) * Math.exp(-a * x));
    return i * (above - x - 1 / a) - x * (above - x / 2 - 1 / a) - settled;
  };
  return imbalance(above) >= 0 ? h : projection + findRoot(imbalance, 0, above);
}
