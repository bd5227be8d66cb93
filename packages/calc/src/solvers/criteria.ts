import type { Check } from "../results/results.ts";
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

/** What goes wrong, `where`, as the end of a sentence, and then its reason. */
export function inWords({ failure, reason }: Criterion, where = ""): string {
  return `${failure}${where && ` ${where}`}.${reason ? ` ${reason}` : ""}`;
}
