import { refinePeak, summits } from "../numerics/peak.ts";
import { lastHolding } from "../numerics/root.ts";

/** Something that must hold. It does while its utilization is at most 1. */
export interface Criterion {
  /** The same at every value of the input that is varied. */
  id: string;
  utilization: number;
  /** What it means not to hold, such as "the surcharge exceeds 200 psf". */
  failure: string;
  /** Sentences that say why, or what to do. */
  reason: string | null;
}

/** The utilization of a criterion that does not hold and has no number, such as a wall with no equilibrium. */
export const BROKEN = 1e6;

/** The criteria at one value of the input that is varied. One may apply at some values and not at others. */
export type Measure = (value: number) => Criterion[];

export interface Limit {
  /** The last value that holds, rounded towards the start of the walk. */
  value: number;
  /** What fails just past it. */
  governing: Criterion;
}

const DIGITS = 4;
/** Of the gap between two points of a walk. */
const PRECISION = 1e-7;

/** The worst criterion that does not hold. One that is known to fail comes before one that has only a reason. */
export function failing(criteria: readonly Criterion[]): Criterion | undefined {
  return criteria
    .filter(({ utilization }) => utilization > 1)
    .sort(
      (a, b) => Number(a.reason !== null) - Number(b.reason !== null) || b.utilization - a.utilization,
    )[0];
}

function roundedTowards(value: number, safe: number): number {
  if (value === 0) return 0;
  const unit = 10 ** (Math.floor(Math.log10(value)) + 1 - DIGITS);
  const rounded = (safe < value ? Math.floor : Math.ceil)(value / unit) * unit;
  return Number(rounded.toPrecision(DIGITS));
}

/** The limit between a value that holds and one that does not. `start` is the safe end of the whole walk. */
export function limitBetween(measure: Measure, good: number, bad: number, start = good): Limit {
  const beyond = failing(measure(bad));
  if (beyond === undefined) throw new RangeError(`Everything holds at ${bad}.`);
  let governing = beyond;
  const holds = (value: number): boolean => {
    const failure = failing(measure(value));
    governing = failure ?? governing;
    return failure === undefined;
  };
  const last = lastHolding(holds, good, bad, Math.abs(good - bad) * PRECISION);
  const rounded = roundedTowards(last, 2 * good - bad);
  return { value: start < bad ? Math.max(rounded, start) : Math.min(rounded, start), governing };
}

/** The tops of `f` between the points of a walk that might rise past `bar`, though the points themselves do not. */
export function hiddenPeaks(
  f: (value: number) => number,
  points: readonly number[],
  values: readonly number[],
  bar: number,
): number[] {
  const rising = points.toSorted((a, b) => a - b);
  return summits(values)
    .filter((index) => {
      const [top = 0, ...beside] = [index, index - 1, index + 1].flatMap((place) => values[place] ?? []);
      return top <= bar && 2 * top - Math.min(...beside) > bar;
    })
    .map((index) => refinePeak(f, rising, rising.indexOf(points[index] ?? 0)))
    .filter(({ value }) => value > bar)
    .map(({ at }) => at);
}

/**
 * Walks along `points`, from one that holds, to the first value that does not. Nothing is assumed to be monotonic:
 * each criterion's peaks between the points are climbed too. Undefined where every value holds.
 */
export function firstLimit(measure: Measure, points: readonly number[]): Limit | undefined {
  const [start = 0] = points;
  const measured: Criterion[][] = [];
  let bad: number | undefined;
  for (const point of points) {
    const criteria = measure(point);
    measured.push(criteria);
    if (failing(criteria) === undefined) continue;
    bad = point;
    break;
  }
  const walked = points.slice(0, measured.length);
  const hidden = [...new Set(measured.flat().map(({ id }) => id))].flatMap((id) => {
    const of = (criteria: Criterion[]): number => criteria.find((other) => other.id === id)?.utilization ?? 0;
    return hiddenPeaks((value) => of(measure(value)), walked, measured.map(of), 1);
  });
  const distance = (value: number): number => Math.abs(value - start);
  const [nearest] = [...hidden, ...(bad === undefined ? [] : [bad])].sort(
    (a, b) => distance(a) - distance(b),
  );
  if (nearest === undefined) return undefined;
  const good = walked.findLast((point) => distance(point) < distance(nearest)) ?? start;
  return limitBetween(measure, good, nearest, start);
}
