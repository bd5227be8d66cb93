import { greatest } from "../../../numerics/polyline.ts";
import type { Placement } from "../../../surcharge/site-surcharge.ts";
import type { WallModel } from "../model/model.ts";
import { constructionStages, finalStage, type Stage } from "../model/stages.ts";
import { searchAlongWall } from "../search/station-search.ts";
import type { Measure } from "../solution/governing.ts";
import type { Solution, SolvedStage, SolvedWall } from "../solution/solution.ts";
import { isToe } from "../solution/toe.ts";
import { setUpStage, solveStages } from "./solve-stages.ts";

/**
 * The results jump where the toe's way of balancing changes, as from moving forward to kicking back. A reversal takes
 * its size from the soil at the tip. Equal layers are one soil, so splitting one changes nothing.
 */
function regimeOf({ stage, working, toes }: Solution): string {
  return [working, ...toes]
    .map((toe) => {
      if (!isToe(toe) || !toe.reversal) return toe.rule;
      const { passive, cohesion } = stage.earth.column.stratumAt(toe.depth);
      return `${toe.rule} ${passive.value} ${cohesion}`;
    })
    .join();
}

/** Every load case at one stage, wherever along the wall one of the measures is at its worst. */
export function solveStage(model: WallModel, stage: Stage, measures: readonly Measure[]): SolvedStage {
  const setup = setUpStage(model, stage);
  function solveAt(placement: Placement): Solution {
    const [solution] = solveStages([setup], placement);
    if (solution === undefined) throw new RangeError("The stage has no solution.");
    return solution;
  }
  return { stage, solutions: searchAlongWall(setup.loading, solveAt, { measures, regimeOf }) };
}

function wallOf(model: WallModel, solve: (stage: Stage) => SolvedStage): SolvedWall {
  const construction = constructionStages(model).map(solve);
  const final = solve(finalStage(model));
  const solutions = [final, ...construction].flatMap((stage) => stage.solutions);
  return { model, final, construction, solutions };
}

export function solveWall(model: WallModel, measures: readonly Measure[]): SolvedWall {
  return wallOf(model, (stage) => solveStage(model, stage, measures));
}

/**
 * Keeps of each stage only the solutions that govern a measure, whatever their case. A design at its limits has no room
 * for two whole walls.
 */
export function solveGoverning(model: WallModel, measures: readonly Measure[]): SolvedWall {
  return wallOf(model, (stage) => {
    const { solutions } = solveStage(model, stage, measures);
    const kept = new Set(measures.map((measure) => greatest(solutions, measure)));
    return { stage, solutions: solutions.filter((solution) => kept.has(solution)) };
  });
}
