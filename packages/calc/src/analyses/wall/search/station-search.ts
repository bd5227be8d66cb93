// No one station is the worst for every result, so each is followed to its own. docs/methods/stations.md has the
// method, and how near it comes to a fine sweep.
import type { Placement, SurchargeCase } from "../../../surcharge/site-surcharge.ts";
import { exceeds, startingStations, type StartingStations } from "./starting-stations.ts";

/** A share of a result. A smooth peak is then missed by about an eighth of this, far inside any method's accuracy. */
const TOLERANCE = 0.002;
/** In cuts. It ends the halving at a jump, which no halving makes smaller. */
const SHORTEST_GAP = 0.001;

/** What a search follows along the wall. */
export interface Followed<Solution> {
  /** Greater is worse, and a value under zero is of no concern. */
  measures: readonly ((solution: Solution) => number)[];
  /** Names the way in which a solution balances. The measures may jump where it changes. */
  regimeOf: (solution: Solution) => string;
}

interface Sample {
  station: number;
  /** For each measure, the worst of the station's solutions. */
  values: number[];
  regime: string;
}

/** One case's search. Keeping every solution would take gigabytes at the limits, so most leave only a sample. */
interface Search<Solution> {
  loadCase: SurchargeCase;
  start: StartingStations;
  samples: Sample[];
  /** For each measure. */
  worst: { value: number; solution: Solution }[];
  byRegime: Map<string, Solution>;
}

/** Of values equal but for rounding error, the first stays the worst. */
function record<Solution>(
  { samples, worst, byRegime }: Search<Solution>,
  { measures, regimeOf }: Followed<Solution>,
  station: number,
  solutions: readonly Solution[],
): void {
  const [values, regimes]: [number[], string[]] = [[], []];
  for (const solution of solutions) {
    measures.forEach((measure, index) => {
      const [value, known] = [measure(solution), worst[index]];
      values[index] = Math.max(values[index] ?? -Infinity, value);
      if (!known || exceeds(value, known.value)) worst[index] = { value, solution };
    });
    const regime = regimeOf(solution);
    regimes.push(regime);
    if (!byRegime.has(regime)) byRegime.set(regime, solution);
  }
  samples.push({ station, values, regime: regimes.join(";") });
}

/**
 * The middle of each gap that could hide something worse: the regime changes in it, or a measure, carried on across it
 * in a straight line from either side, would pass the worst so far. A rounded peak stays under both such lines.
 */
function halvings({ samples, worst }: Search<unknown>, cutDepth: number): number[] {
  const bars = worst.map(({ value }) => Math.max(value, 0) * (1 + TOLERANCE));
  function wouldPass(behind: Sample | undefined, near: Sample, far: Sample): boolean {
    if (!behind) return false;
    const onward = (far.station - near.station) / (near.station - behind.station);
    return near.values.some(
      (value, index) => value + onward * (value - (behind.values[index] ?? value)) > (bars[index] ?? 0),
    );
  }

  samples.sort((a, b) => a.station - b.station);
  return samples.flatMap((left, index) => {
    const right = samples[index + 1];
    if (!right || !exceeds(right.station - left.station, SHORTEST_GAP * cutDepth)) return [];
    const isInDoubt =
      left.regime !== right.regime ||
      wouldPass(samples[index - 1], left, right) ||
      wouldPass(samples[index + 2], right, left);
    return isInDoubt ? (left.station + right.station) / 2 : [];
  });
}

/**
 * Solves each case wherever along the wall it could be the worst. For each case in turn, it gives the worst solution for
 * each measure and one of each regime.
 */
export function searchAlongWall<Solution>(
  cases: readonly SurchargeCase[],
  cutDepth: number,
  solveAt: (placement: Placement) => Solution[],
  followed: Followed<Solution>,
): Solution[] {
  const searches = cases.map((loadCase): Search<Solution> => {
    const marks = loadCase.members.flatMap(({ effect }) => effect.marks);
    return {
      loadCase,
      start: startingStations(marks, cutDepth),
      samples: [],
      worst: [],
      byRegime: new Map(),
    };
  });

  /** The cases move along the wall together, so that those at one station share the work on its loads. */
  function solveRound(stationsFor: (search: Search<Solution>) => number[]): number {
    const round = searches
      .flatMap((search) => stationsFor(search).map((station) => ({ search, station })))
      .sort((a, b) => a.station - b.station);
    for (const { search, station } of round)
      record(search, followed, station, solveAt({ loadCase: search.loadCase, station }));
    return round.length;
  }

  // These go first, so that a tie names a load's own station.
  solveRound(({ start }) => start.opposite);
  solveRound(({ start }) => start.elsewhere);
  while (solveRound((search) => halvings(search, cutDepth)) > 0);
  return searches.flatMap(({ worst, byRegime }) => [
    ...new Set([...worst.map(({ solution }) => solution), ...byRegime.values()]),
  ]);
}
