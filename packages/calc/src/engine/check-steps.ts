import { stepsBehindCheck } from "../analyses/wall/report/steps-behind-check.ts";
import type { Check, Step } from "../results/results.ts";
import { stepsFor } from "../results/step.ts";
import { isSafetyFactor } from "./check-wording.ts";
import type { Results } from "./results.ts";

/** The steps to each of a check's numbers. One that is an input, or has no steps stored, has none. */
export interface CheckSteps {
  /** They keep the sign of a support load that reverses, which its demand drops. */
  demand: Step[];
  capacity: Step[];
  utilization: Step[];
  /** Everything that leads to the verdict. */
  all: Step[];
  /** The longer calculation that these are taken from. */
  source: { steps: readonly Step[] } | undefined;
}

/**
 * A check's working, by the names that it and its steps carry. The steps that arrive at `capacity` and `utilization`
 * are theirs, and the rest are the demand's.
 */
export function checkSteps({ wall, pipes }: Results, check: Check): CheckSteps {
  const all = [...(wall ? stepsBehindCheck(wall, check) : []), ...check.steps];
  const capacity = stepsFor(check.steps, "capacity");
  const rest = all.filter((step) => step.result !== "utilization" && !capacity.includes(step));
  return {
    // The safety factor that is asked for is an input.
    demand: check.demand === null || isSafetyFactor(check) ? [] : rest,
    capacity,
    utilization: all.slice(0, all.findLastIndex(({ result }) => result === "utilization") + 1),
    all,
    source: pipes.find(({ id }) => check.id === `pipe:${id}`),
  };
}
