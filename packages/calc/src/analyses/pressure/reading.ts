import { DesignError } from "../../fields/design-error.ts";
import { greatest, sum } from "../../numerics/polyline.ts";
import type { UnitSystem } from "../../units/units.ts";
import { depthErrors } from "./depth-errors.ts";
import type {
  CaseResults,
  EnvelopePoint,
  MinimumSurcharge,
  PressurePoint,
  WallPressures,
} from "./results.ts";

/** The case with the greatest thrust. */
export function governingCase({ cases }: Pick<WallPressures, "cases">): CaseResults | undefined {
  return greatest(cases, ({ thrust }) => thrust);
}

/** The envelope's highest point. */
export function peakOf({ envelope }: Pick<WallPressures, "envelope">): EnvelopePoint | undefined {
  return greatest(envelope.points, ({ total }) => total);
}

interface Between<Point> {
  above: Point;
  below: Point;
  mix(value: (point: Point) => number): number;
}

/** The points on either side of a depth. On a step, or within rounding error of one, both are the point above it. */
function between<Point extends { depth: number }>(
  points: readonly Point[],
  depth: number,
): Between<Point> | undefined {
  const index = points.findIndex((point) => point.depth >= depth * (1 - 1e-9));
  const below = points.at(index);
  if (below === undefined) return undefined;
  const above = below.depth > depth ? (points[index - 1] ?? below) : below;
  const share = above === below ? 0 : (depth - above.depth) / (below.depth - above.depth);
  return { above, below, mix: (value) => value(above) + share * (value(below) - value(above)) };
}

/** The envelope at one depth, by straight lines between its points. Past either end it gives the end's value. */
export function envelopeAt({ envelope }: Pick<WallPressures, "envelope">, depth: number): number {
  return between(envelope.points, depth)?.mix(({ total }) => total) ?? 0;
}

function pointAt(
  { mix, below }: Between<PressurePoint>,
  depth: number,
  minimum: MinimumSurcharge | null,
): PressurePoint {
  const loads = below.loads.map(({ id }, index) => ({
    id,
    pressure: mix((point) => point.loads[index]?.pressure ?? 0),
  }));
  const floor = minimum !== null && depth * (1 - 1e-9) <= minimum.depth ? minimum.pressure : 0;
  const loaded = sum(loads.map(({ pressure }) => pressure));
  const [surcharge, soil, water] = [
    mix((point) => point.surcharge),
    mix((point) => point.soil),
    mix((point) => point.water),
  ];
  return {
    depth,
    loads,
    surcharge,
    minimumGoverns: floor > 0 && loaded < floor,
    soil,
    water,
    total: surcharge + soil + water,
  };
}

/**
 * Results with the default depths, read off at other depths by straight lines. Nothing is recalculated.
 * @throws {DesignError} for a depth outside the cut.
 */
export function resultsAtDepths<Results extends WallPressures & { units: UnitSystem }>(
  results: Results,
  depths: readonly number[],
): Results {
  const errors = depthErrors(depths, results.envelope.points.at(-1)?.depth, results.units);
  if (errors.length > 0) throw new DesignError(errors);
  const read = <Point extends { depth: number }>(
    points: readonly Point[],
    make: (span: Between<Point>, depth: number) => Point,
  ): Point[] =>
    depths.flatMap((depth) => {
      const span = between(points, depth);
      return span ? [make(span, depth)] : [];
    });
  return {
    ...results,
    cases: results.cases.map((loadCase) => ({
      ...loadCase,
      points: read(loadCase.points, (span, depth) => pointAt(span, depth, results.minimum)),
    })),
    envelope: {
      points: read(results.envelope.points, ({ above, below, mix }, depth) => ({
        ...(depth - above.depth < below.depth - depth ? above : below),
        depth,
        total: mix(({ total }) => total),
      })),
    },
  };
}
