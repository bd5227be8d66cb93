import { type Results, type Step, stepsFor, type WallStage } from "@shorebook/calc";
import { checkSteps } from "@shorebook/calc/internal";

/** An earlier stage's embedment is below its own cut. The wall's check takes it on to one below the final cut. */
export function embedmentSteps(results: Results, governing: WallStage): Step[] {
  if (governing === results.wall) return stepsFor(governing.steps, "requiredEmbedment");
  const check = results.checks.find(({ id }) => id === "wall:embedment");
  return check ? checkSteps(results, check).demand : [];
}
