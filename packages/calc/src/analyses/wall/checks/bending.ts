import { type StepDraft, tex } from "../../../results/step.ts";
import { unitFactor, type WallModel } from "../model/model.ts";
import type { Section } from "../model/section.ts";
import { WALL_SOURCES } from "../model/sources.ts";
import { governing, moment } from "../solution/governing.ts";
import type { SolvedWall } from "../solution/solution.ts";
import { WALL_STANDS } from "./assumptions.ts";
import { comparedForce } from "./comparison.ts";
import type { WallCheck } from "./wall-check.ts";

function allowableMoment(model: WallModel, section: Section): StepDraft | undefined {
  const { sectionModulus, yieldStrength, bendingRatio } = section;
  if (sectionModulus === undefined) return undefined;
  const factor = unitFactor(model, model.quantities.modulus);
  return {
    title: "Allowable moment, where k converts the units",
    symbol: "M_a",
    formula: tex`${bendingRatio}\,F_y\,S\,k`,
    substituted: tex`${bendingRatio} \times ${yieldStrength} \times ${sectionModulus} \times ${factor}`,
    value: bendingRatio * yieldStrength * sectionModulus * factor,
    quantity: model.quantities.moment,
    source: WALL_SOURCES.steel,
    result: "capacity",
  };
}

/** For the greatest moment of any stage. Undefined where a stage has no equilibrium. */
export function requiredModulus({ model, solutions }: SolvedWall, section: Section): StepDraft | undefined {
  const { solution, value } = governing(solutions, moment);
  if (value === null) return undefined;
  const { yieldStrength, bendingRatio } = section;
  const factor = unitFactor(model, model.quantities.modulus);
  return {
    title: `Section modulus required for the greatest moment (${solution.stage.title}), where k converts the units`,
    symbol: tex`S_{\text{req}}`,
    formula: tex`\frac{M_{\max}}{${bendingRatio}\,F_y\,k}`,
    substituted: tex`\frac{${value}}{${bendingRatio} \times ${yieldStrength} \times ${factor}}`,
    value: value / (bendingRatio * yieldStrength * factor),
    quantity: model.quantities.modulus,
    source: WALL_SOURCES.steel,
    result: "requiredSectionModulus",
  };
}

/** The greatest moment of any stage, against the section's allowable moment. */
export const bendingCheck: WallCheck = {
  key: "bending",
  demandIs: "maxMoment",
  follows: () => [moment],
  assumes: WALL_STANDS,
  make({ model, solutions }, section) {
    const greatest = governing(solutions, moment);
    const allowable = allowableMoment(model, section);
    return [
      comparedForce(model, greatest, {
        key: bendingCheck.key,
        title: "Wall: bending",
        quantity: model.quantities.moment,
        demand: greatest.value,
        capacity: allowable?.value ?? null,
        missing: "Give the section modulus.",
        steps: allowable ? [allowable] : [],
      }),
    ];
  },
};
