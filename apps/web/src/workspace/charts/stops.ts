/** A point of a diagram at which its values can be read exactly. */
export interface Stop {
  /** In the diagram's points. */
  index: number;
  depth: number;
  /** On a step, which of its two points this is. */
  side: "above" | "below" | undefined;
}

/** Sets the two sides of a step apart, so that a pointer on either side of it reads that side. */
const HAIR = 1e-6;

export function allStops(points: readonly { depth: number }[]): Stop[] {
  return points.map(({ depth }, index) => ({
    index,
    depth,
    side:
      points[index - 1]?.depth === depth ? "below" : points[index + 1]?.depth === depth ? "above" : undefined,
  }));
}

/** The points worth a row in a table: those at round depths, both sides of each step, the last, and the peaks. */
export function roundStops(points: readonly { depth: number }[], peaks: readonly number[]): Stop[] {
  const isRound = (depth: number): boolean => Math.abs(depth * 10 - Math.round(depth * 10)) < 1e-9;
  return allStops(points).filter(
    ({ index, depth, side }) =>
      isRound(depth) || side || index === points.length - 1 || peaks.includes(index),
  );
}

export function positionOf({ depth, side }: Stop): number {
  return side === "below" ? depth + HAIR : depth;
}

export function nearestStop(stops: readonly Stop[], position: number): Stop | undefined {
  const distance = (stop: Stop): number => Math.abs(positionOf(stop) - position);
  return stops.reduce<Stop | undefined>(
    (best, stop) => (best && distance(best) <= distance(stop) ? best : stop),
    undefined,
  );
}

/** The index of the first of the greatest values. */
export function peakIndex(values: readonly number[]): number {
  return values.reduce((best, value, index) => (value > (values[best] ?? -Infinity) ? index : best), 0);
}
