import type { Check, Step } from "../../../results/results.ts";
import { stepsFor } from "../../../results/step.ts";
import { wallCheckWith } from "../checks/all-checks.ts";
import type { WallResults } from "../model/results.ts";
import { wallExtremes } from "../model/worst-stage.ts";

/** The steps that a check's own carry on from, which a stage holds. None for a check that is worked out in full. */
export function stepsBehindCheck(wall: WallResults, { id, subjectId, stage: title, demand }: Check): Step[] {
  if (demand === null) return [];
  // Where the tip is not held, the check names the stage that fails, which need not be the one that asks most.
  if (id === "wall:embedment") return stepsFor(wallExtremes(wall).embedment.stage.steps, "requiredEmbedment");
  const result = id === `wall:support:${subjectId}` ? `supports.${subjectId}` : wallCheckWith(id)?.demandIs;
  const stage = [...wall.stages, wall].find((other) => other.title === title);
  return stage && result ? stepsFor(stage.steps, result) : [];
}
