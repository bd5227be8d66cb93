import { greatest } from "../../../numerics/polyline.ts";
import type { WallModel } from "../model/model.ts";
import { constructionStages, finalStage, type Stage } from "../model/stages.ts";
import { solveAlongWall } from "../search/station-search.ts";
import { stationsToAnalyse } from "../search/stations.ts";
import type { Measure } from "../solution/governing.ts";
import type { Solution, SolvedStage, SolvedWall } from "../solution/solution.ts";
import { setUpStage, solveStages } from "./solve-stages.ts";

/** Every load case at one stage, wherever along the wall it could be the worst. */
export function solveStage(model: WallModel, stage: Stage): SolvedStage {
  const setup = setUpStage(model, stage);
  const stations = stationsToAnalyse(setup.site, stage);
  const solutions = setup.site.cases.flatMap((loadCase) => {
    const solveAt = (station: number): Solution => {
      const [solution] = solveStages([setup], { loadCase, station });
      if (solution === undefined) throw new RangeError("The stage has no solution.");
      return solution;
    };
    const scan = stations.get(loadCase.id);
    return scan ? solveAlongWall(model, stage, scan, solveAt) : solveAt(loadCase.station ?? 0);
  });
  return { stage, solutions };
}

function wallOf(model: WallModel, solve: (stage: Stage) => SolvedStage): SolvedWall {
  const construction = constructionStages(model).map(solve);
  const final = solve(finalStage(model));
  const solutions = [final, ...construction].flatMap((stage) => stage.solutions);
  return { model, final, construction, solutions };
}

export function solveWall(model: WallModel): SolvedWall {
  return wallOf(model, (stage) => solveStage(model, stage));
}

/**
 * Keeps of each stage only the solutions that govern a measure, whatever their case. A design at its limits has no room
 * for two whole walls.
 */
export function solveGoverning(model: WallModel, measures: readonly Measure[]): SolvedWall {
  return wallOf(model, (stage) => {
    const { solutions } = solveStage(model, stage);
    const kept = new Set(measures.map((measure) => greatest(solutions, measure)));
    return { stage, solutions: solutions.filter((solution) => kept.has(solution)) };
  });
}
