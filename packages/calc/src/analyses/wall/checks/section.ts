import { WALL_DEFAULTS } from "../model/inputs.ts";
import type { Check } from "../../../results/results.ts";
import { type StepDraft, tex } from "../../../results/step.ts";
import { deflection, governing, moment, shear } from "../solution/governing.ts";
import { unitFactor, type WallModel } from "../model/model.ts";
import type { SolvedWall } from "../solve/solve.ts";
import { WALL_SOURCES } from "../model/sources.ts";
import { forceCheck } from "./wall-check.ts";

function allowable(
  model: WallModel,
  action: "moment" | "shear",
  ratio: number,
  property: number | undefined,
): StepDraft | undefined {
  if (property === undefined) return undefined;
  const { quantities, steel } = model;
  const factor = unitFactor(model, action === "moment" ? quantities.modulus : quantities.area);
  return {
    title: `Allowable ${action}, where k converts the units`,
    symbol: action === "moment" ? "M_a" : "V_a",
    formula: tex`${ratio}\,F_y\,${action === "moment" ? "S" : "A_w"}\,k`,
    substituted: tex`${ratio} \times ${steel.yieldStrength} \times ${property} \times ${factor}`,
    value: ratio * steel.yieldStrength * property * factor,
    quantity: action === "moment" ? quantities.moment : quantities.force,
    source: WALL_SOURCES.steel,
    result: "capacity",
  };
}

function bendingRatioOf({ wall }: WallModel): number {
  return wall.section?.bendingRatio ?? WALL_DEFAULTS.bendingRatio;
}

/** For the greatest moment of any stage. Undefined where a stage has no equilibrium. */
export function requiredModulus({ model, solutions }: SolvedWall): StepDraft | undefined {
  const { solution, value } = governing(solutions, moment);
  if (value === null) return undefined;
  const [ratio, factor] = [bendingRatioOf(model), unitFactor(model, model.quantities.modulus)];
  return {
    title: `Section modulus required for the greatest moment (${solution.stage.title}), where k converts the units`,
    symbol: tex`S_{\text{req}}`,
    formula: tex`\frac{M_{\max}}{${ratio}\,F_y\,k}`,
    substituted: tex`\frac{${value}}{${ratio} \times ${model.steel.yieldStrength} \times ${factor}}`,
    value: value / (ratio * model.steel.yieldStrength * factor),
    quantity: model.quantities.modulus,
    source: WALL_SOURCES.steel,
    result: "requiredSectionModulus",
  };
}

/** Bending, shear and deflection, each at its worst stage. */
export function sectionChecks({ model, solutions }: SolvedWall): Check[] {
  const { wall, units, quantities, stiffness } = model;
  const { sectionModulus, shearArea, shearRatio = WALL_DEFAULTS.shearRatio } = wall.section ?? {};
  const strengths = [
    {
      key: "bending",
      ...governing(solutions, moment),
      quantity: quantities.moment,
      strength: allowable(model, "moment", bendingRatioOf(model), sectionModulus),
      missing: "Give the section modulus.",
    },
    {
      key: "shear",
      ...governing(solutions, shear),
      quantity: quantities.force,
      strength: allowable(model, "shear", shearRatio, shearArea),
      missing: "Give the section's shear area.",
    },
  ].map(({ value, strength, ...draft }) =>
    forceCheck(
      model,
      {
        ...draft,
        title: `Wall: ${draft.key}`,
        demand: value,
        capacity: strength?.value ?? null,
        steps: strength ? [strength] : [],
      },
      value !== null,
    ),
  );

  const { solution, value } = governing(solutions, deflection(units));
  const wanted = [
    ...(stiffness === undefined ? ["the section's moment of inertia"] : []),
    ...(wall.deflectionLimit === undefined ? ["a deflection limit"] : []),
  ];
  const movement = forceCheck(
    model,
    {
      key: "deflection",
      title: "Wall: deflection",
      quantity: "smallLength",
      demand: value,
      capacity: wall.deflectionLimit ?? null,
      missing: `Give ${wanted.join(" and ")}.`,
      solution,
    },
    value !== null || stiffness === undefined,
  );
  return [...strengths, stiffness === undefined ? { ...movement, caseId: null, stage: null } : movement];
}
