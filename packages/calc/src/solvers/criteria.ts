import type { Design } from "../design/design.ts";
import { pipeChecks } from "../analyses/pipe/pipe-checks.ts";
import type { Check } from "../results/results.ts";
import { wallChecks } from "../analyses/wall/index.ts";
import { BROKEN, type Criterion } from "./walk.ts";

/** Only a pass holds. A check that is not made says nothing for the value at which it was tried. */
export function criterionOf({ id, title, status, utilization, reason }: Check): Criterion {
  if (status === "NOT_CHECKED")
    return { id, utilization: BROKEN, failure: `“${title}” cannot be checked`, reason };
  const failed = utilization !== null && utilization > 1 ? utilization : BROKEN;
  return {
    id,
    utilization: status === "FAIL" ? failed : Math.min(utilization ?? 0, 1),
    failure: `“${title}” fails`,
    reason: null,
  };
}

/** A design's checks without the rest of its results. */
export function checksOf(design: Design): Check[] {
  return [...(design.pipes ?? []).flatMap((pipe) => pipeChecks(design, pipe)), ...wallChecks(design)];
}

/** What goes wrong, `where`, as the end of a sentence, and then its reason. */
export function inWords({ failure, reason }: Criterion, where = ""): string {
  return `${failure}${where && ` ${where}`}.${reason ? ` ${reason}` : ""}`;
}
