import { unlessUnproven } from "../../../results/check.ts";
import type { Check } from "../../../results/results.ts";
import type { SolvedWall } from "../solve/solve.ts";
import { whyNoFloor, whyNoPressure, whyNoSupport, whyNoToe } from "./assumptions.ts";
import { embedmentCheck } from "./embedment.ts";
import { heaveChecks } from "./heave.ts";
import { laggingChecks } from "./lagging.ts";
import { pipingChecks } from "./piping.ts";
import { secondOpinion } from "./second-opinion.ts";
import { sectionChecks } from "./section.ts";
import { supportChecks } from "./supports.ts";
import { upliftChecks } from "./uplift.ts";

/** The checks that follow from the pressures on the wall. */
function loadedChecks(solved: SolvedWall): Record<"embedment" | "members" | "lagging", Check[]> {
  return {
    embedment: [embedmentCheck(solved)],
    members: [...sectionChecks(solved), ...supportChecks(solved)],
    lagging: laggingChecks(solved),
  };
}

/** Every check of the wall and of the floor, with a pass only where what its method assumes is true. */
export function checksOf(solved: SolvedWall): Check[] {
  const uplift = upliftChecks(solved);
  const water = [...pipingChecks(solved, uplift), ...uplift];
  const whyNotTwice = secondOpinion(solved.model, (cautious) => Object.values(loadedChecks(cautious)).flat());
  const proven = (checks: Check[], why: (made: Check) => string | undefined): Check[] =>
    checks.map((made) => unlessUnproven(made, () => whyNoPressure(solved) ?? why(made) ?? whyNotTwice(made)));
  const whyNotHeld = ({ subjectId }: Check): string | undefined => {
    const loading = solved.solutions.filter(
      ({ stage }) => subjectId === null || stage.supports.some(({ id }) => id === subjectId),
    );
    return whyNoToe(solved, loading) ?? whyNoFloor(water) ?? whyNoSupport(loading);
  };
  const { embedment, members, lagging } = loadedChecks(solved);
  return [
    ...proven(embedment, () => whyNoFloor(water) ?? whyNoSupport(solved.solutions)),
    ...proven(members, whyNotHeld),
    ...proven(lagging, () => undefined),
    ...heaveChecks(solved),
    ...water,
  ];
}
