import type { Support } from "../model/inputs.ts";
import { greatest } from "../../../numerics/polyline.ts";
import { formatQuantity } from "../../../units/format.ts";
import { fromCoherent, type UnitSystem } from "../../../units/units.ts";
import type { Solution } from "../solve/solve.ts";
import { embedmentOf } from "./toe.ts";

/** One result of a solution. It is Infinity where there is no equilibrium to give it, so that the lack governs. */
export type Measure = (solution: Solution) => number;

export const embedment: Measure = ({ required }) => embedmentOf(required);
export const tipDepth: Measure = (solution) => solution.stage.cutDepth + embedment(solution);
export const moment: Measure = ({ forces }) => Math.abs(forces?.moment.value ?? Infinity);
export const shear: Measure = ({ forces }) => Math.abs(forces?.shear.value ?? Infinity);

/** In inches or millimetres. */
export function deflection(units: UnitSystem): Measure {
  return ({ forces }) =>
    fromCoherent(Math.abs(forces?.deflection?.greatest.value ?? Infinity), "smallLength", units);
}

/** −Infinity at a stage before the support goes in. */
export function supportLoad(support: Support): Measure {
  return ({ stage, supportLoads }) => {
    const index = stage.supports.indexOf(support);
    return index < 0 ? -Infinity : (supportLoads[index] ?? Infinity);
  };
}

export interface Governing {
  solution: Solution;
  /** Null where there is no equilibrium. */
  value: number | null;
}

export function governing(solutions: readonly Solution[], measure: Measure): Governing {
  const solution = greatest(
    solutions.filter((one) => measure(one) > -Infinity),
    measure,
  );
  if (solution === undefined) throw new RangeError("The wall has no load case.");
  const value = measure(solution);
  return { solution, value: Number.isFinite(value) ? value : null };
}

/** Such as "Lifting at station 8 ft". */
export function caseInWords({ caseName, station }: Solution, units: UnitSystem): string {
  return station === null ? caseName : `${caseName} at station ${formatQuantity(station, "length", units)}`;
}
