import { type StepDraft, tex } from "../../../results/step.ts";
import { unitFactor, type WallModel } from "../model/model.ts";
import type { Section } from "../model/section.ts";
import { WALL_SOURCES } from "../model/sources.ts";
import { governing, shear } from "../solution/governing.ts";
import { WALL_STANDS } from "./assumptions.ts";
import { comparedForce } from "./comparison.ts";
import type { WallCheck } from "./wall-check.ts";

function allowableShear(model: WallModel, section: Section): StepDraft | undefined {
  const { shearArea, yieldStrength, shearRatio } = section;
  if (shearArea === undefined) return undefined;
  const factor = unitFactor(model, model.quantities.area);
  return {
    title: "Allowable shear, where k converts the units",
    symbol: "V_a",
    formula: tex`${shearRatio}\,F_y\,A_w\,k`,
    substituted: tex`${shearRatio} \times ${yieldStrength} \times ${shearArea} \times ${factor}`,
    value: shearRatio * yieldStrength * shearArea * factor,
    quantity: model.quantities.force,
    source: WALL_SOURCES.steel,
    result: "capacity",
  };
}

/** The greatest shear of any stage, against what the web may carry. */
export const shearCheck: WallCheck = {
  key: "shear",
  demandIs: "maxShear",
  follows: () => [shear],
  assumes: WALL_STANDS,
  make({ model, solutions }, section) {
    const greatest = governing(solutions, shear);
    const allowable = allowableShear(model, section);
    return [
      comparedForce(model, greatest, {
        key: shearCheck.key,
        title: "Wall: shear",
        quantity: model.quantities.force,
        demand: greatest.value,
        capacity: allowable?.value ?? null,
        missing: "Give the section's shear area.",
        steps: allowable ? [allowable] : [],
      }),
    ];
  },
};
