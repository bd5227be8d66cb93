// Several levels of supports, by the hinge method. Caltrans Trenching and Shoring Manual (2025), Example 8-2.
//
// The wall is hinged at each support but the top one, so that statics solves it from the top down. The overhang's moment
// carries into the first span, the spans below are simple, and the lowest is free earth support.
//
//   ΣM about support i + 1 = 0, for the wall above it    gives Tᵢ
//   ΣM about the lowest support = 0, for the wall below  gives D
//   ΣF = 0                                               gives the load on the lowest support
//
// The steps take one span at a time, as the manual does: T = R above + R below.
import { pairs } from "../../../numerics/polyline.ts";
import { type Source, tex } from "../../../results/step.ts";
import { type Beam, momentAt, type Reaction, shearAt } from "../beam/beam.ts";
import { between } from "../beam/piece.ts";
import { CALTRANS_2025 } from "../model/sources.ts";
import { carriedBy } from "../solution/forces.ts";
import type { Solution } from "../solution/solution.ts";
import { isToe } from "../solution/toe.ts";
import { forcesBetween, totalOf } from "../steps/free-body.ts";
import { bodyTop, spanBody, writeReaction, writeSupportLoad } from "../steps/support-steps.ts";
import type { Worksheet } from "../steps/worksheet.ts";
import { freeEarthToes, lowestReaction, writeFreeEarthEmbedment } from "./free-earth-support.ts";
import type { Method } from "./method.ts";

const SOURCE: Source = { confirmation: "QUOTED", citation: `Hinge method; ${CALTRANS_2025}, Example 8-2` };

/** The load at each depth but the lowest: the moment at the next depth down is zero. */
export function upperReactions(depths: readonly number[], free: Beam): Reaction[] {
  const reactions: Reaction[] = [];
  for (const [depth, next] of pairs(depths)) {
    const held = reactions.reduce((total, above) => total + above.force * (next - above.depth), 0);
    reactions.push({ depth, force: (momentAt(free, next) - held) / (next - depth) });
  }
  return reactions;
}

/** Writes and gives what the span above or below support `index` puts on it: R = ΣP·a / L, about the span's other end. */
function reaction(sheet: Worksheet, solution: Solution, index: number, side: "above" | "below"): number {
  const { stage } = sheet;
  const span = side === "above" ? index - 1 : index;
  const [top, bottom] = [stage.supports[span]?.depth, stage.supports[span + 1]?.depth];
  if (top === undefined || bottom === undefined) return lowestReaction(sheet, solution);
  const forces = forcesBetween(sheet, solution, bodyTop(stage, span), bottom);
  const moment = totalOf(forces, (depth) => (side === "above" ? depth - top : bottom - depth));
  return writeReaction(sheet, solution, index, side, {
    how: `by moments about ${sheet.length(side === "above" ? top : bottom)}`,
    formula: tex`\frac{\sum P\,a}{L}`,
    substituted: tex`\frac{${moment.substituted}}{${bottom - top}}`,
    value: moment.value / (bottom - top),
    source: SOURCE,
  });
}

export const hinge: Method = {
  name: "HINGE",
  levels: { least: 2, most: Infinity },

  toes: freeEarthToes,
  writeEmbedment: writeFreeEarthEmbedment,

  carried({ supports }, toe) {
    const depths = supports.map(({ depth }) => depth);
    const upper = upperReactions(depths, toe.free);
    // Only the lowest support's load depends on the toe.
    if (!isToe(toe)) return { supportLoads: upper.map(({ force }) => force), forces: undefined };
    const rest = upper.reduce((left, { force }) => left - force, shearAt(toe.free, toe.depth));
    return carriedBy(between(toe.free, 0, toe.depth), [
      ...upper,
      { depth: Math.max(...depths), force: rest },
    ]);
  },

  writeSupportLoad(sheet, solution, support) {
    const index = sheet.stage.supports.indexOf(support);
    const sides = index === 0 ? (["below"] as const) : (["above", "below"] as const);
    writeSupportLoad(sheet, solution, support, {
      formula: sides.map((side) => tex`R_{\text{${side}}}`).join(" + "),
      substituted: sides.map((side) => tex`${reaction(sheet, solution, index, side)}`).join(" + "),
      source: SOURCE,
    });
  },

  freeBody: (sheet, solution, span, depth) =>
    spanBody(sheet, solution, span, depth, () => reaction(sheet, solution, span, "below")),

  fixity: (at) =>
    `The wall is pinned at each support and at the tip that the full passive pressure needs${at}. None moves, and each support below the top one is a hinge.`,
};
