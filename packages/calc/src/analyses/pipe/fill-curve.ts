import { pairs, sortedUnique } from "../../numerics/polyline.ts";
import { lastHolding } from "../../numerics/root.ts";
import { fromUS, tidy } from "../../units/units.ts";
import { demandOn, UNLOADED } from "./demand.ts";
import { withFillHeight } from "./dimensions.ts";
import { earthLoad, surchargeOn } from "./earth-load.ts";
import { isPlaced } from "./governing-case.ts";
import type { Pipe, PipeDesign } from "./inputs.ts";
import type { FillPoint, PipeCondition, PipeResults } from "./results.ts";
import { capacityOf } from "./strength.ts";
import { caseAtStation, type CaseOnPipe } from "./surface-load.ts";

const INTERVALS = 15;
/** The curve reaches at least this height, in feet, and half again the pipe's own new fill. */
const LEAST_REACH = 30;

/** A pipe's load against the height of new fill, in the case and at the station that govern it now. */
export function fillCurveOf(
  design: PipeDesign,
  pipe: Pipe,
  governing: CaseOnPipe | undefined,
): Pick<PipeResults, "fillCurve" | "conditionChanges"> {
  const { units } = design;
  const height = pipe.newFill?.height ?? 0;
  const reach = Math.max(fromUS(LEAST_REACH, "length", units), 1.5 * height);
  const capacity = capacityOf(pipe, units)?.value;

  function conditionAt(fillHeight: number): PipeCondition {
    const filled = withFillHeight(pipe, fillHeight);
    return earthLoad(filled, units, surchargeOn(filled, governing?.uniform ?? 0)).condition;
  }

  function pointAt(fillHeight: number): FillPoint {
    const filled = withFillHeight(pipe, fillHeight);
    const loading =
      governing && isPlaced(filled)
        ? caseAtStation(design, filled, governing.caseId, governing.station)
        : undefined;
    const { earth, totalLoad, requiredDLoad } = demandOn(filled, units, loading ?? UNLOADED);
    const allowableLoad = capacity && requiredDLoad ? (totalLoad * capacity) / requiredDLoad : null;
    return { fillHeight, condition: earth.condition, earthLoad: earth.load, totalLoad, allowableLoad };
  }

  const even = Array.from({ length: INTERVALS + 1 }, (_, index) => tidy((reach * index) / INTERVALS));
  // With no surcharge at all, the forms with and without settlement agree, so the search starts just above that.
  const sampled = even
    .map((fill) => Math.max(fill, reach * 1e-4))
    .map((fill) => ({ fill, condition: conditionAt(fill) }));
  const conditionChanges = pairs(sampled)
    .filter(([low, high]) => low.condition !== high.condition)
    .map(([low, high]) =>
      lastHolding((fill) => conditionAt(fill) === low.condition, low.fill, high.fill, reach * 1e-6),
    );
  return { fillCurve: sortedUnique([...even, height, ...conditionChanges]).map(pointAt), conditionChanges };
}
