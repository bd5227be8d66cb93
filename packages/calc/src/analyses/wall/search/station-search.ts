import { greatest } from "../../../numerics/polyline.ts";
import { climbSummits } from "../../../numerics/summit-search.ts";
import { bySign, deflection, embedment, type Measure, moment, supportLoad } from "../solution/governing.ts";
import type { WallModel } from "../model/model.ts";
import type { Solution } from "../solution/solution.ts";
import type { Stage } from "../model/stages.ts";
import type { Stations } from "./stations.ts";
import { besideToeChanges } from "./toe-changes.ts";

/** It keeps a design with very many loads from solving beside them all. */
const MOST_TRIALS = 40;

function negated(measure: Measure): Measure {
  return (solution) => -measure(solution);
}

/**
 * Solves one case wherever it could be the worst. The corners find the right stretches of wall, but the results
 * are not quite linear in the pressures, so each result is then followed up to its own top.
 */
export function solveAlongWall(
  { wall }: WallModel,
  { supports }: Stage,
  { corners, grid }: Stations,
  solveAt: (station: number) => Solution,
): Solution[] {
  const known = corners.map((at) => ({ at, found: solveAt(at) }));
  // Far from every load, the wall is the same at both ends.
  const far = known.filter(({ at }) => at === grid.at(-1)).map(({ found }) => ({ at: -Infinity, found }));
  const measures = [
    embedment,
    ...bySign("moment"),
    ...bySign("shear"),
    ...(wall.section?.momentOfInertia ? [deflection] : []),
    ...supports.map(supportLoad),
  ];
  const atCorners = known.map(({ found }) => found);
  const tried = [...atCorners, ...climbSummits([...far, ...known], grid, solveAt, measures, MOST_TRIALS)];
  // Keeping every trial would take over a gigabyte at the limits. The moment is greatest where there is no
  // equilibrium, and a support's least load shows whether it reverses.
  const kept = [...measures, moment, ...supports.map(supportLoad).map(negated)].flatMap(
    (measure) => greatest(tried, measure) ?? [],
  );
  return [...new Set([...atCorners, ...kept]), ...besideToeChanges(tried, solveAt)];
}
