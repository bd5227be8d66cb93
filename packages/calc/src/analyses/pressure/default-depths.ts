import { greatest } from "../../numerics/polyline.ts";
import { depthPanels, justBelow, type SiteSurcharge } from "../../surcharge/site-surcharge.ts";
import { tidy } from "../../units/units.ts";

/** A place on the wall: its `depth`, and where it is evaluated, which for the lower side of a step is a hair deeper. */
export interface Level {
  depth: number;
  at: number;
}

/** A level with the value there of each curve that the depths must follow. */
export interface Traced extends Level {
  curves: number[];
}

// Shares of a curve's peak. A straight line can miss a bend by twice what it misses the midpoint by,
// so the two together stay under 0.5%.
const SAMPLING = 0.001;
const THINNING = 0.002;
const DEEPEST_SPLIT = 14;

/** About twenty round depths, for a table that reads well. */
function roundDepths(cutDepth: number): number[] {
  const magnitude = 10 ** Math.floor(Math.log10(cutDepth / 25));
  const step = magnitude * ([1, 2, 5].find((multiple) => multiple * magnitude * 25 >= cutDepth) ?? 10);
  return Array.from({ length: Math.floor(cutDepth / step) + 1 }, (_, index) => tidy(index * step));
}

/**
 * Depths from the top of the wall to the cut that hold both sides of every step, and lie so close that
 * straight lines between them stay within 0.5% of each curve's peak.
 */
export function defaultLevels<Sample extends Traced>(
  loading: SiteSurcharge,
  bends: readonly number[],
  trace: (level: Level) => Sample,
): Sample[] {
  const breaks = new Set([...loading.breaks, ...bends]);
  const exact = [...breaks, loading.cutDepth];
  const round = roundDepths(loading.cutDepth).filter((depth) =>
    exact.every((other) => Math.abs(depth - other) > loading.cutDepth * 1e-6),
  );
  const kept = new Set([...exact, ...round]);
  const at = (depth: number): Sample => trace({ depth, at: depth });

  let previous = at(0);
  const first = previous;
  const panels = depthPanels(loading, loading.cutDepth, [...kept]).map(([top, bottom]) => {
    const above = previous;
    const start = top > 0 && breaks.has(top) ? trace({ depth: top, at: justBelow(loading, top) }) : above;
    previous = at(bottom);
    return { above, start, middle: at((top + bottom) / 2), end: previous };
  });
  const seeds = panels.flatMap(({ start, middle, end }) => [start, middle, end]);
  const peaks = first.curves.map((_, index) =>
    seeds.reduce((peak, { curves }) => Math.max(peak, Math.abs(curves[index] ?? 0)), 1e-9),
  );

  /** How far `sample` lies off the straight lines from `a` to `b`, as a share of the peak. */
  function miss(sample: Sample, a: Sample, b: Sample): number {
    const share = a === b ? 0 : (sample.depth - a.depth) / (b.depth - a.depth);
    return peaks.reduce((worst, peak, index) => {
      const line = (a.curves[index] ?? 0) * (1 - share) + (b.curves[index] ?? 0) * share;
      return Math.max(worst, Math.abs((sample.curves[index] ?? 0) - line) / peak);
    }, 0);
  }

  function fill(a: Sample, middle: Sample, b: Sample, level: number): Sample[] {
    // The first halving is unconditional: the midpoint of an S-shaped curve can lie on its chord.
    if (level >= DEEPEST_SPLIT || (level > 0 && miss(middle, a, b) <= SAMPLING)) return [middle];
    const half = (top: Sample, bottom: Sample): Sample[] =>
      fill(top, at((top.depth + bottom.depth) / 2), bottom, level + 1);
    return [...half(a, middle), middle, ...half(middle, b)];
  }

  /** Douglas and Peucker's simplification. */
  function thin(a: Sample, inner: Sample[], b: Sample): Sample[] {
    const worst = greatest(inner, (sample) => miss(sample, a, b));
    if (worst === undefined || miss(worst, a, b) <= THINNING) return [];
    const index = inner.indexOf(worst);
    return [...thin(a, inner.slice(0, index), worst), worst, ...thin(worst, inner.slice(index + 1), b)];
  }

  const levels = [first];
  let pending: Sample[] = [];
  for (const { above, start, middle, end } of panels) {
    if (miss(start, above, above) > 1e-7) levels.push(start);
    pending.push(...fill(start, middle, end, 0));
    if (kept.has(end.depth)) {
      levels.push(...thin(levels.at(-1) ?? first, pending, end), end);
      pending = [];
    } else pending.push(end);
  }
  return levels;
}
