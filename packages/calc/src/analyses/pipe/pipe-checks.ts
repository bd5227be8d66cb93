import { nameOf } from "../../fields/names.ts";
import { check, unlessUnproven } from "../../results/check.ts";
import type { Check } from "../../results/results.ts";
import { formatQuantity } from "../../units/format.ts";
import { whyUnproven } from "./assumptions.ts";
import { fillHeights, type Lift, worstLift } from "./filling.ts";
import { type GoverningCase, governingCaseOn } from "./governing-case.ts";
import type { Pipe, PipeDesign } from "./inputs.ts";
import { capacityOf } from "./strength.ts";

/** The D-load that a pipe needs against what it has. It answers for the `heights` of new fill. */
function strengthCheck(
  design: PipeDesign,
  pipe: Pipe,
  { demand, loading }: GoverningCase,
  heights: readonly number[],
): Check {
  const capacity = capacityOf(pipe, design.units)?.value ?? null;
  const missing = [
    ...(demand.requiredDLoad === null ? ["a bedding or a bedding factor"] : []),
    ...(capacity === null ? ["a strength class or a D-load"] : []),
  ];
  const made = check(design.units, {
    id: `pipe:${pipe.id}`,
    title: `${nameOf(pipe)}: D-load`,
    subject: "PIPE",
    subjectId: pipe.id,
    demand: demand.requiredDLoad,
    capacity,
    quantity: "dLoad",
    reason: missing.length > 0 ? `Give ${nameOf(pipe)} ${missing.join(", and ")}.` : null,
    caseId: loading?.caseId ?? null,
  });
  const { utilization } = made;
  if (capacity === null || utilization === null) return made;
  return unlessUnproven(made, () =>
    whyUnproven(design, pipe, { capacity, utilization, fillHeights: heights }),
  );
}

/** The verdict on the pipe in its finished state, without its steps. */
export function pipeCheck(design: PipeDesign, pipe: Pipe, finished = governingCaseOn(design, pipe)): Check {
  // With no place among the loads it has no check while filling, so this one answers for every lift.
  const heights = finished.loading ? [pipe.newFill?.height ?? 0] : fillHeights(design, pipe);
  return strengthCheck(design, pipe, finished, heights);
}

/** Undefined for a pipe with no new fill, or that feels none of the design's loads: its finished state is its worst. */
export function governingLift(design: PipeDesign, pipe: Pipe, finished: GoverningCase): Lift | undefined {
  return finished.loading && pipe.newFill?.height ? worstLift(design, pipe, finished) : undefined;
}

/** The verdict on the pipe while its new fill is placed, without its steps. */
export function fillingCheck(design: PipeDesign, pipe: Pipe, lift: Lift): Check {
  const made = strengthCheck(design, pipe, lift, fillHeights(design, pipe));
  const fill = lift.height === 0 ? "no" : `${formatQuantity(lift.height, "length", design.units)} of`;
  return {
    ...made,
    id: `${made.id}:filling`,
    title: `${made.title} while filling`,
    stage: `With ${fill} new fill in place`,
  };
}

/** Those of a design's checks that are about one pipe. */
export function checksOfPipe({ checks }: { checks: readonly Check[] }, pipeId: string): Check[] {
  return checks.filter(({ subject, subjectId }) => subject === "PIPE" && subjectId === pipeId);
}

/** Every verdict on a pipe, without their steps. */
export function pipeChecks(design: PipeDesign, pipe: Pipe): Check[] {
  const finished = governingCaseOn(design, pipe);
  const lift = governingLift(design, pipe, finished);
  return [pipeCheck(design, pipe, finished), ...(lift ? [fillingCheck(design, pipe, lift)] : [])];
}
