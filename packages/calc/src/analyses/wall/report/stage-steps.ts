import type { Step } from "../../../results/results.ts";
import { deflection, embedment, governing, moment, shear, supportLoad } from "../solution/governing.ts";
import type { WallModel } from "../model/model.ts";
import type { Section } from "../model/section.ts";
import type { SolvedStage } from "../solution/solution.ts";
import { isToe } from "../solution/toe.ts";
import { writeDeflection, writeMoment, writeShear } from "../steps/force-steps.ts";
import { writeBaseReaction, writeSupportLoad } from "../steps/support-steps.ts";
import { writeEmbedment } from "../steps/toe-steps.ts";
import { worksheet } from "../steps/worksheet.ts";

/** The working of each of a stage's results, in the case that governs it. */
export function stageSteps(model: WallModel, section: Section, solved: SolvedStage): Step[] {
  const { stage, solutions } = solved;
  const sheet = worksheet(model, section, stage);

  const deepest = governing(solutions, embedment).solution;
  if (isToe(deepest.required)) {
    if (stage.method === "TRIBUTARY") writeBaseReaction(sheet, deepest);
    writeEmbedment(sheet, deepest, deepest.required);
  }
  for (const support of stage.supports) {
    const { solution, value } = governing(solutions, supportLoad(support));
    if (value !== null) writeSupportLoad(sheet, solution, support, value);
  }
  const writers = [
    [moment, writeMoment],
    [shear, writeShear],
    [deflection, writeDeflection],
  ] as const;
  for (const [measure, write] of writers) {
    const { solution } = governing(solutions, measure);
    if (solution.forces) write(sheet, solution, solution.forces);
  }
  return sheet.steps;
}
