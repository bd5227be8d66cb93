// A cantilever by the simplified method. Caltrans Trenching and Shoring Manual (2025), Example 7-1B.
//
// The wall turns about a pivot O, at D₀ below the cut. Above O the soil is active behind the wall and passive in front.
// All that acts below O is replaced by one force R, at O.
//
//   ΣM about O = 0    gives D₀
//   D = 1.2·D₀
//   ΣF = 0            gives R
import { type Source, tex } from "../../../results/step.ts";
import { momentIn, shearAt } from "../beam/beam.ts";
import { between } from "../beam/piece.ts";
import { CALTRANS_2025 } from "../model/sources.ts";
import { forcesOn } from "../solution/forces.ts";
import type { Solution } from "../solution/solution.ts";
import { balancedToe, isToe, type NoToe, type Toe, type Trial } from "../solution/toe.ts";
import { forcesBetween } from "../steps/free-body.ts";
import { writeEmbedment, writeMomentsAboutToe, writeTrialDepth } from "../steps/toe-steps.ts";
import type { Worksheet } from "../steps/worksheet.ts";
import type { Method } from "./method.ts";

const SOURCE: Source = { confirmation: "REPRODUCED", citation: `${CALTRANS_2025}, Example 7-1B` };

/** D over D₀. The extra fifth reaches the soil that gives R. It is no safety factor. */
const ALLOWANCE = 1.2;

/** ΣM about O = 0. The moment of the loads above a depth, about that depth, is the bending moment there. */
export function pivotOf(trial: Trial): Toe | NoToe {
  return balancedToe("PIVOT", trial, momentIn);
}

function writePivot(sheet: Worksheet, solution: Solution, pivot: Toe): void {
  if (!writeTrialDepth(sheet, solution, pivot, "the moments about the pivot balance", SOURCE)) return;
  writeMomentsAboutToe(sheet, pivot, forcesBetween(sheet, solution, 0, pivot.depth), SOURCE);
}

export const simplifiedCantilever: Method = {
  name: "SIMPLIFIED",
  levels: { least: 0, most: 0 },

  toes(trial) {
    const pivot = pivotOf(trial);
    if (!isToe(pivot)) return [pivot];
    const [H, D0] = [trial.stage.cutDepth, pivot.embedment];
    // A longer wall has its pivot the same share of the way down.
    return [
      { ...pivot, embedment: ALLOWANCE * D0, holdsAt: (tip) => pivot.holdsAt(H + (tip - H) / ALLOWANCE) },
    ];
  },

  writeEmbedment(sheet, solution, pivot) {
    writePivot(sheet, solution, pivot);
    const D0 = pivot.depth - sheet.stage.cutDepth;
    writeEmbedment(sheet, pivot, SOURCE, {
      title: "Required embedment. The 1.2 reaches the soil that holds the pivot, and is not a safety factor",
      formula: tex`${ALLOWANCE}\,D_0`,
      substituted: tex`${ALLOWANCE} \times ${D0}`,
    });
  },

  carried(_, pivot) {
    if (!isToe(pivot)) return { supportLoads: [], forces: undefined };
    const forces = forcesOn(between(pivot.free, 0, pivot.depth), []);
    const R = -shearAt(forces.beam, pivot.depth);
    return { supportLoads: [], forces: { ...forces, pivotReaction: R } };
  },

  freeBody(sheet, solution, _, depth) {
    const { working: pivot } = solution;
    if (isToe(pivot) && depth >= pivot.depth) writePivot(sheet, solution, pivot);
    return forcesBetween(sheet, solution, 0, depth);
  },

  fixity: (at) => `The wall is fixed at its pivot${at}. Movement of the soil adds to this deflection.`,
};
