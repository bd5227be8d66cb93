import type { Mark } from "../../../numerics/graded-grid.ts";
import { pairs } from "../../../numerics/polyline.ts";

// A mark is a load's centre, edge or wheel. Its scale is its distance from the wall, which is also the length of wall
// over which its pressure changes.

/** In a mark's scales. A station this near it serves for it, so that crowded loads add no work. */
const NEAR = 0.5;
/** In scales, or in cuts if that is more. A point load's pressure ends at 81.8°, which is seven setbacks along the wall. */
const FAR = 8;
/** In distances from the nearest mark. At 1, it took a tenth more solves and came hardly nearer to a fine sweep. */
const LONGEST_GAP = 2;

/** Round numbers often tie, and rounding error must not then part a design's US and SI forms. */
export function exceeds(value: number, limit: number): boolean {
  return value > limit + 1e-9 * Math.abs(limit);
}

/** The widest go first, so that a small pad keeps its centre and not an edge. */
function widestFirst(a: Mark, b: Mark): number {
  return Number(exceeds(b.scale, a.scale)) - Number(exceeds(a.scale, b.scale)) || a.at - b.at;
}

function stationsOpposite(marks: readonly Mark[]): number[] {
  const stations: number[] = [];
  for (const { at, scale, sharp } of marks.toSorted(widestFirst)) {
    const near = (sharp ? 1e-9 : NEAR) * scale;
    if (stations.every((station) => exceeds(Math.abs(station - at), near))) stations.push(at);
  }
  return stations.sort((a, b) => a - b);
}

function stationsBetween(marks: readonly Mark[], from: number, to: number): number[] {
  const isLong = marks.some(({ at, scale }) =>
    exceeds((to - from) ** 2, LONGEST_GAP ** 2 * (scale ** 2 + Math.max(from - at, at - to, 0) ** 2)),
  );
  if (!isLong) return [];
  const middle = (from + to) / 2;
  return [...stationsBetween(marks, from, middle), middle, ...stationsBetween(marks, middle, to)];
}

export interface StartingStations {
  /** Opposite the loads. */
  opposite: number[];
  /** Between the loads, and out to where they no longer bear: a load on the overhang eases the span below it. */
  elsewhere: number[];
}

/** Where a search starts, for loads with these marks. */
export function startingStations(marks: readonly Mark[], cutDepth: number): StartingStations {
  const opposite = stationsOpposite(marks);
  const reach = (scale: number): number => FAR * Math.max(scale, cutDepth);
  const first = Math.min(...marks.map(({ at, scale }) => at - reach(scale)));
  const last = Math.max(...marks.map(({ at, scale }) => at + reach(scale)));
  const between = pairs([first, ...opposite, last]).flatMap(([from, to]) => stationsBetween(marks, from, to));
  return { opposite, elsewhere: [first, ...between, last] };
}
