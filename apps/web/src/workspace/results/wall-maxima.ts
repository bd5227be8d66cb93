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
  stagesOf,
  WALL_STAGE,
} from "@shorebook/calc/internal";

/** A result of a stage that one load case governs. */
export interface Maximum extends Figure {
  governing: keyof WallGoverningCases;
}

/** Deflection needs a moment of inertia. */
export function maximaOf(calculated: Calculated, wall: WallResults): Maximum[] {
  const { requiredEmbedment, maxMoment, maxShear, maxDeflection } = WALL_STAGE.fields;
  const maxima: Maximum[] = [
    { ...figureOf(requiredEmbedment, calculated), governing: "embedment" },
    { ...figureOf(maxMoment, calculated), governing: "moment" },
    { ...figureOf(maxShear, calculated), governing: "shear" },
    { ...figureOf(maxDeflection, calculated), governing: "deflection" },
  ];
  const deflects = stagesOf(wall).some((stage) => stage.maxDeflection !== null);
  return maxima.filter(({ governing }) => deflects || governing !== "deflection");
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
