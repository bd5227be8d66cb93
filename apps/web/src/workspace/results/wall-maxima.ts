import {
  type Results,
  type Step,
  stepsFor,
  type WallGoverningCases,
  type WallResults,
  type WallStage,
} from "@shorebook/calc";
import {
  type Calculated,
  checkSteps,
  type Figure,
  figureOf,
  MAXIMA,
  stagesOf,
} from "@shorebook/calc/internal";

/** A result of a stage that one load case governs. */
export interface Maximum extends Figure {
  governing: keyof WallGoverningCases;
}

/** Deflection needs a moment of inertia. */
export function maximaOf(calculated: Calculated, wall: WallResults): Maximum[] {
  const deflects = stagesOf(wall).some((stage) => stage.maxDeflection !== null);
  return MAXIMA.filter(({ name }) => deflects || name !== "deflection").map(({ name, field }) => ({
    ...figureOf(field, calculated),
    governing: name,
  }));
}

/**
 * The steps to a maximum over all stages, from the stage that governs it. An earlier stage's embedment is below its
 * own cut, and the wall's check takes it on to one below the final cut.
 */
export function designSteps(results: Results, key: string, governing: WallStage): Step[] {
  if (key !== "requiredEmbedment" || governing === results.wall) return stepsFor(governing.steps, key);
  const check = results.checks.find(({ id }) => id === "wall:embedment");
  return check ? checkSteps(results, check).demand : [];
}
