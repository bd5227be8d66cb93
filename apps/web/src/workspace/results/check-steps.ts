import {
  type Check,
  isSafetyFactor,
  type Results,
  type Step,
  stepsFor,
  type WallResults,
  type WallStage,
} from "@shorebook/calc";
import { stagesOf } from "../charts/wall-figures.ts";
import { endsIn, isSame, type Worked } from "../working/steps-to.ts";

/** The steps to each of a check's numbers. One that is an input, or has no steps stored, has none. */
export interface CheckSteps {
  demand: Step[];
  capacity: Step[];
  utilization: Step[];
  /** Everything that leads to the verdict. */
  all: Step[];
  /** The longer calculation that these are taken from. */
  source: Worked | undefined;
}

/** A check on the wall starts from a result of its governing stage, whose working the stage holds. */
function stageSteps(wall: WallResults, { id, subjectId, stage: title, demand }: Check): Step[] {
  const stage = stagesOf(wall).find((other) => other.title === title);
  if (!stage) return [];
  const { requiredEmbedment, cutDepth } = stage;
  const carried = stage.supports.find((support) => support.id === subjectId)?.inclinedLoad ?? null;
  const starts: [checkId: string, result: string, demand: number | null][] = [
    [
      "wall:embedment",
      "requiredEmbedment",
      requiredEmbedment === null ? null : requiredEmbedment + cutDepth - wall.cutDepth,
    ],
    ["wall:bending", "maxMoment", stage.maxMoment],
    ["wall:shear", "maxShear", stage.maxShear],
    ["wall:deflection", "maxDeflection", stage.maxDeflection],
    [`wall:support:${subjectId}`, `supports.${subjectId}`, carried && Math.abs(carried)],
  ];
  const start = starts.find(([checkId, , value]) => checkId === id && isSame(value, demand));
  return start ? stepsFor(stage.steps, start[1]) : [];
}

export function checkSteps({ wall, pipes }: Results, check: Check): CheckSteps {
  const all = [...(wall ? stageSteps(wall, check) : []), ...check.steps];
  const isDemand = ({ result, value, unit }: Step): boolean =>
    result !== "capacity" && result !== "utilization" && unit === check.unit && isSame(value, check.demand);
  // The safety factor that is asked for is an input, whatever other ratio happens to equal it.
  const demand = isSafetyFactor(check) ? [] : all.slice(0, all.findLastIndex(isDemand) + 1);
  const utilization = all.slice(0, all.findLastIndex(({ result }) => result === "utilization") + 1);
  return {
    demand,
    capacity: stepsFor(check.steps, "capacity"),
    utilization: endsIn(utilization, check.utilization) ? utilization : [],
    all,
    source: pipes.find(({ id }) => check.id === `pipe:${id}`),
  };
}

/** An earlier stage's embedment is below its own cut. The wall's check takes it on to one below the final cut. */
export function embedmentSteps(results: Results, governing: WallStage): Step[] {
  if (governing === results.wall) return stepsFor(governing.steps, "requiredEmbedment");
  const check = results.checks.find(({ id }) => id === "wall:embedment");
  return check ? checkSteps(results, check).demand : [];
}
