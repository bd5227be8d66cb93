import { SOURCES } from "../../../results/sources.ts";
import { type StepDraft, tex } from "../../../results/step.ts";
import { embedment, governing, tipDepth } from "../solution/governing.ts";
import type { SolvedWall } from "../solution/solution.ts";

/** From the top of the wall to the deepest tip of any stage. Undefined where a stage has no equilibrium. */
export function requiredLength({ solutions }: SolvedWall): StepDraft | undefined {
  const { solution, value } = governing(solutions, tipDepth);
  if (value === null) return undefined;
  const { title, cutDepth } = solution.stage;
  return {
    title: `Length of wall required for the deepest tip (${title})`,
    symbol: tex`L_{\text{req}}`,
    formula: tex`H_{\text{stage}} + D_{\text{stage}}`,
    substituted: tex`${cutDepth} + ${embedment(solution)}`,
    value,
    quantity: "length",
    source: SOURCES.geometry,
    result: "requiredLength",
  };
}
