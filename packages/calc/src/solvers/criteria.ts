import type { Design } from "../design/design.ts";
import { pipeChecks } from "../pipe/pipe-checks.ts";
import type { Check } from "../results/results.ts";
import { wallChecks } from "../wall/index.ts";
import type { Criterion } from "./walk.ts";

/** Stands for the utilization of a check that fails without one, such as a wall with no equilibrium. */
const FAILED = 1e6;

/** A check that was not made cannot fail, so it holds. */
export function criterionOf({ title, status, utilization }: Check): Criterion {
  const failed = utilization !== null && utilization > 1 ? utilization : FAILED;
  return { title: `“${title}”`, utilization: status === "FAIL" ? failed : Math.min(utilization ?? 0, 1) };
}

/** A design's checks without the rest of its results, and the depth of cut at each stage of its wall. */
export function checksOf(design: Design): { checks: Check[]; cutDepths: number[] } {
  const { checks, cutDepths } = wallChecks(design);
  return {
    checks: [...(design.pipes ?? []).flatMap((pipe) => pipeChecks(design, pipe)), ...checks],
    cutDepths,
  };
}
