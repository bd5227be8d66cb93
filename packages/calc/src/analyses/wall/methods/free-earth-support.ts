// One level of supports, by free earth support. Caltrans Trenching and Shoring Manual (2025), Example 8-1.
//
// The wall turns about its support A. Its toe, at D below the cut, moves forward and is held by the passive pressure in
// front.
//
//   ΣM about A = 0    gives D
//   ΣF = 0            gives T, the load on the support
//
// The methods for several levels solve their lowest span in the same way, with the wall hinged at A.
import { type Source, tex } from "../../../results/step.ts";
import { type Beam, beamOf, momentAt, momentIn, shearAt, shearIn, spanAt } from "../beam/beam.ts";
import { between, loadAt } from "../beam/piece.ts";
import { SAME_DEPTH } from "../loading/ground-bands.ts";
import { netLoad } from "../loading/net-load.ts";
import { CALTRANS_2025 } from "../model/sources.ts";
import type { Stage } from "../model/stages.ts";
import { carriedBy } from "../solution/forces.ts";
import type { Solution } from "../solution/solution.ts";
import {
  balancedToe,
  firstBalance,
  holdsBelow,
  type Imbalance,
  isToe,
  type NoToe,
  type Toe,
  toeAt,
  type Toes,
  type Trial,
} from "../solution/toe.ts";
import { type Force, forcesBetween, opposite, totalOf } from "../steps/free-body.ts";
import { bodyTop, spanBody, writeReaction, writeSupportLoad } from "../steps/support-steps.ts";
import { writeEmbedment, writeMomentsAboutSupport, writeTrialDepth } from "../steps/toe-steps.ts";
import type { Worksheet } from "../steps/worksheet.ts";
import type { Method } from "./method.ts";

const SOURCE: Source = {
  confirmation: "REPRODUCED",
  citation: `Free earth support; ${CALTRANS_2025}, Example 8-1`,
};
const KICK_BACK_SOURCE: Source = {
  confirmation: "OUR_RULE",
  citation: "Free earth support, with the passive pressure behind the toe",
};

/** The depth of A. */
function lowestSupport({ supports }: Stage): number {
  const lowest = supports.at(-1);
  if (lowest === undefined) throw new RangeError("Free earth support needs a support.");
  return lowest.depth;
}

/** ΣM about A of the loads down to a depth, positive where it turns the toe towards the excavation. */
function momentAboutSupport(stage: Stage, free: Beam): Imbalance {
  const { supports, cutDepth } = stage;
  const A = lowestSupport(stage);
  // A hinge passes on none of the moment of the loads above it.
  const released = supports.length > 1 ? momentAt(free, A) : 0;
  // A support at the centre of the load leaves no moment at the cut, and rounding error must not choose a sign for it.
  const noise = 1e-9 * Math.abs(momentAt(free, cutDepth));
  return (span, depth) => {
    const moment = shearIn(span, depth) * (depth - A) - momentIn(span, depth) + released;
    return depth === cutDepth && Math.abs(moment) <= noise ? 0 : moment;
  };
}

/** ΣM about A = 0, with the passive pressure in front. */
export function forwardToe(trial: Trial): Toe | NoToe {
  return balancedToe("FREE_EARTH", trial, momentAboutSupport(trial.stage, trial.free));
}

/** Our rule: ΣM about A = 0, with the passive pressure behind. A low support turns the toe back into the retained soil. */
function kickBackToe(trial: Trial): Toe | NoToe {
  const { stage, ground, surcharge } = trial;
  const free = beamOf(netLoad(ground.backward, surcharge));
  const turning = momentAboutSupport(stage, free);
  const found = firstBalance(free, stage.cutDepth, (span, depth) => -turning(span, depth), true);
  // No ground below can undo this balance. Whether a longer wall's toe would move forward is `forwardToe`'s to say.
  return toeAt("KICK_BACK", { ...trial, free }, found, () => 0);
}

/** The load above the cut says which way the toe moves. */
export function freeEarthToes(trial: Trial): Toes {
  const { stage, free } = trial;
  const H = stage.cutDepth;
  const turning = momentAboutSupport(stage, free);
  const atCut = turning(spanAt(free, H), H);
  const forward = forwardToe(trial);
  if (atCut > 0) return [forward];
  if (atCut === 0) {
    const below = spanAt(free, H * (1 + SAME_DEPTH));
    const resists = loadAt(below, (below.top + below.bottom) / 2) <= 0;
    return [resists ? toeAt("FREE_EARTH", trial, H, turning) : forward];
  }

  const back = kickBackToe(trial);
  if (forward.rule === "NOT_DRIVEN") return [back];
  // Ground that gives way only below a toe that holds is no reason to fail, unless the wall is built down into it.
  if (forward.rule === "NOT_HELD" && isToe(back) && shearAt(free, back.depth) < shearAt(free, H))
    return [{ ...back, holdsAt: holdsBelow(free, back.depth, turning) }];
  return [forward, back];
}

/** The loads on the free body that turns about A. */
function lowestSpanForces(sheet: Worksheet, solution: Solution, { rule, depth }: Toe): Force[] {
  const top = bodyTop(sheet.stage, sheet.stage.supports.length - 1);
  return forcesBetween(sheet, solution, top, depth, rule === "KICK_BACK");
}

function writeToe(sheet: Worksheet, solution: Solution, toe: Toe): void {
  const A = lowestSupport(sheet.stage);
  if (toe.rule === "KICK_BACK") {
    const balance = "the soil behind the toe balances the moment about the support";
    if (writeTrialDepth(sheet, solution, toe, balance, KICK_BACK_SOURCE))
      writeMomentsAboutSupport(
        sheet,
        toe,
        A,
        opposite(lowestSpanForces(sheet, solution, toe)),
        KICK_BACK_SOURCE,
      );
  } else if (writeTrialDepth(sheet, solution, toe, "the moments about the lowest support balance", SOURCE))
    writeMomentsAboutSupport(sheet, toe, A, lowestSpanForces(sheet, solution, toe), SOURCE);
}

export function writeFreeEarthEmbedment(sheet: Worksheet, solution: Solution, toe: Toe): void {
  writeToe(sheet, solution, toe);
  writeEmbedment(sheet, toe, toe.rule === "KICK_BACK" ? KICK_BACK_SOURCE : SOURCE);
}

/** ΣF = 0: writes and gives what the lowest span puts on A. */
export function lowestReaction(sheet: Worksheet, solution: Solution): number {
  const { working: toe } = solution;
  if (!isToe(toe)) throw new RangeError("The lowest span has no reaction without a toe.");
  writeToe(sheet, solution, toe);
  return writeReaction(sheet, solution, sheet.stage.supports.length - 1, "below", {
    how: "by the sum of the forces down to the toe",
    formula: tex`\sum P`,
    ...totalOf(lowestSpanForces(sheet, solution, toe)),
    source: SOURCE,
  });
}

export const freeEarthSupport: Method = {
  name: "FREE_EARTH",
  levels: { least: 1, most: 1 },

  toes: freeEarthToes,
  writeEmbedment: writeFreeEarthEmbedment,

  carried(stage, toe) {
    if (!isToe(toe)) return { supportLoads: [], forces: undefined };
    const T = shearAt(toe.free, toe.depth);
    return carriedBy(between(toe.free, 0, toe.depth), [{ depth: lowestSupport(stage), force: T }]);
  },

  writeSupportLoad(sheet, solution, support) {
    const substituted = tex`${lowestReaction(sheet, solution)}`;
    writeSupportLoad(sheet, solution, support, {
      formula: tex`R_{\text{below}}`,
      substituted,
      source: SOURCE,
    });
  },

  freeBody: (sheet, solution, span, depth) =>
    spanBody(sheet, solution, span, depth, () => lowestReaction(sheet, solution)),

  fixity: (at) =>
    `The wall is pinned at its support and at the tip that the full passive pressure needs${at}. Neither moves.`,
};
