import type { Resultant } from "../../soil/soil-steps.ts";
import type { CaseSampler } from "../../surcharge/case-sampler.ts";
import { depthPanels, floorAt, justBelow, type SiteSurcharge } from "../../surcharge/site-surcharge.ts";

interface Sample {
  depth: number;
  /** Each case's surcharge with the minimum, then each case's without it. */
  values: number[];
}

/** Of a case's thrust, in any one interval. */
const TOLERANCE = 1e-7;
const DEEPEST_SPLIT = 16;

/**
 * Each case's surcharge integrated from the top of the wall to the cut, by Boole's rule, halving an interval
 * until Simpson's rule agrees. The sums without the minimum steer the halving too, so that a bulge
 * that only just rises through the minimum is seen.
 */
export function surchargeResultants(loading: SiteSurcharge, sampler: CaseSampler): Resultant[] {
  const sample = (depth: number, at = depth): Sample => {
    const sums = sampler.sums(at);
    return { depth, values: [...sums.map((sum) => Math.max(sum, floorAt(loading, at))), ...sums] };
  };
  const between = (a: Sample, b: Sample): Sample => sample((a.depth + b.depth) / 2);
  const panels = depthPanels(loading, loading.cutDepth).map(
    ([top, bottom]) =>
      [sample(top, justBelow(loading, top)), sample((top + bottom) / 2), sample(bottom)] as const,
  );
  const resultants = loading.cases.map(() => ({ force: 0, moment: 0 }));
  const estimates = resultants.map((_, index) =>
    panels.reduce(
      (total, [top, middle, bottom]) => total + (bottom.depth - top.depth) * (middle.values[index] ?? 0),
      0,
    ),
  );

  function add(a: Sample, c: Sample, e: Sample, level: number): void {
    const [b, d] = [between(a, c), between(c, e)];
    const height = e.depth - a.depth;
    const weigh = (weights: readonly number[], index: number, lever = false): number =>
      [a, b, c, d, e].reduce(
        (total, { depth, values }, place) =>
          total + (weights[place] ?? 0) * (values[index] ?? 0) * (lever ? depth : 1),
        0,
      );
    const rough = a.values.some(
      (_, index) =>
        Math.abs(weigh([1, -4, 6, -4, 1], index)) * (height / 180) >
        TOLERANCE * (estimates[index % estimates.length] ?? 0) + Number.EPSILON,
    );
    if (rough && level < DEEPEST_SPLIT) {
      add(a, b, c, level + 1);
      add(c, d, e, level + 1);
      return;
    }
    resultants.forEach((resultant, index) => {
      resultant.force += (weigh([7, 32, 12, 32, 7], index) * height) / 90;
      resultant.moment += (weigh([7, 32, 12, 32, 7], index, true) * height) / 90;
    });
  }

  for (const [top, middle, bottom] of panels) add(top, middle, bottom, 0);
  return resultants;
}
