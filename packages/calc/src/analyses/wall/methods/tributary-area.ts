// Several levels of supports, by tributary area. FHWA Geotechnical Engineering Circular No. 4.
//
//   T = the load from the middle of the span above a support, or the top of the wall, to the middle of the span below
//   R = the load from the middle of the lowest span to the cut: the base reaction
//   M = p·L²/10 in a span of length L whose greatest pressure is p, and by statics in the overhang
//
// The method gives no embedment. Our rule takes the deeper of two: where the net passive force equals R, and free earth
// support of the lowest span.
import { pairs } from "../../../numerics/polyline.ts";
import { type Source, tex } from "../../../results/step.ts";
import {
  type Beam,
  beamOf,
  extremeOf,
  greatestMoment,
  greatestShear,
  momentAt,
  shearAt,
  shearIn,
} from "../beam/beam.ts";
import { deflectionOf } from "../beam/deflection.ts";
import { between, peakLoad } from "../beam/piece.ts";
import type { Stage } from "../model/stages.ts";
import type { Forces } from "../solution/forces.ts";
import type { Solution } from "../solution/solution.ts";
import { balancedToe, isToe, type NoToe, type Toe, type Trial } from "../solution/toe.ts";
import { forcesBetween, opposite, totalOf } from "../steps/free-body.ts";
import { writeSupportLoad } from "../steps/support-steps.ts";
import { writeEmbedment, writeForceBalance, writeTrialDepth } from "../steps/toe-steps.ts";
import type { Worksheet } from "../steps/worksheet.ts";
import { forwardToe, writeFreeEarthEmbedment } from "./free-earth-support.ts";
import { upperReactions } from "./hinge.ts";
import type { Method } from "./method.ts";

const SOURCE: Source = {
  confirmation: "REPRODUCED",
  citation: "FHWA Geotechnical Engineering Circular No. 4, tributary area method",
};
const BASE_SOURCE: Source = {
  confirmation: "OUR_RULE",
  citation: "The net passive force balances the tributary base reaction",
};

/** The 10 of p·L²/10. */
const SPAN_DIVISOR = 10;

/** The depths of the supports, and of the cut. */
function bearings({ supports, cutDepth }: Stage): number[] {
  return [...supports.map(({ depth }) => depth), cutDepth];
}

/** The middle of the span below each support. */
function midspans(stage: Stage): number[] {
  return pairs(bearings(stage)).map(([top, bottom]) => (top + bottom) / 2);
}

/** The depths between which support `index` takes the load. One past the lowest support is the base. */
function tributaryHeight(stage: Stage, index: number): [top: number, bottom: number] {
  const middles = midspans(stage);
  return [middles[index - 1] ?? 0, middles[index] ?? stage.cutDepth];
}

function baseTop(stage: Stage): number {
  return tributaryHeight(stage, stage.supports.length)[0];
}

/** ΣF = 0 from the middle of the lowest span down. */
function baseToe(trial: Trial): Toe | NoToe {
  const above = shearAt(trial.free, baseTop(trial.stage));
  return balancedToe("BASE_REACTION", trial, (span, depth) => shearIn(span, depth) - above);
}

function writeBaseReaction(sheet: Worksheet, solution: Solution): void {
  const { stage, model } = sheet;
  sheet.write({
    title: `Base reaction: the load from ${sheet.length(baseTop(stage))} to the cut, under ${sheet.under(solution)}`,
    symbol: "R",
    formula: tex`\sum P`,
    ...totalOf(forcesBetween(sheet, solution, baseTop(stage), stage.cutDepth)),
    quantity: model.quantities.force,
    source: SOURCE,
  });
}

/** M = p·L²/10. On soldier piles, `p` is the pressure times their spacing. */
function spanMoments(stage: Stage, free: Beam): { top: number; bottom: number; p: number; M: number }[] {
  return pairs(bearings(stage)).map(([top, bottom]) => {
    const p = peakLoad(between(free, top, bottom)).value;
    return { top, bottom, p, M: (p * (bottom - top) ** 2) / SPAN_DIVISOR };
  });
}

/** Statics in the overhang. Below it, each span's moment at its middle and, reversed, at its supports, joined by parabolas. */
function designMoments(stage: Stage, free: Beam): Pick<Forces, "moment" | "designMomentAt"> {
  const spans = spanMoments(stage, free);
  const first = spans[0]?.top ?? 0;

  function atSupport(index: number): number {
    const [above, below] = [spans[index - 1]?.M, spans[index]?.M];
    if (above === undefined) return momentAt(free, first);
    return below === undefined ? 0 : Math.abs(above) > Math.abs(below) ? above : below;
  }

  function designMomentAt(depth: number): number {
    if (depth <= first) return momentAt(free, depth);
    const index = spans.findIndex(({ bottom }) => depth <= bottom);
    const span = spans[index];
    if (span === undefined) return 0;
    const offset = (2 * depth - span.top - span.bottom) / (span.bottom - span.top);
    return (atSupport(offset < 0 ? index : index + 1) + span.M) * offset ** 2 - span.M;
  }

  const overhang = greatestMoment(free.filter(({ bottom }) => bottom <= first));
  const moment = extremeOf([overhang.depth, ...midspans(stage)], (depth) => [depth], designMomentAt);
  return { moment, designMomentAt };
}

export const tributaryArea: Method = {
  name: "TRIBUTARY",
  levels: { least: 2, most: Infinity },

  toes(trial) {
    const [base, forward] = [baseToe(trial), forwardToe(trial)];
    return forward.rule === "NOT_DRIVEN" ? [base] : [base, forward];
  },

  writeEmbedment(sheet, solution, toe) {
    writeBaseReaction(sheet, solution);
    if (toe.rule !== "BASE_REACTION") return writeFreeEarthEmbedment(sheet, solution, toe);
    if (writeTrialDepth(sheet, solution, toe, "the ground carries the base reaction", BASE_SOURCE))
      writeForceBalance(
        sheet,
        toe,
        forcesBetween(sheet, solution, baseTop(sheet.stage), toe.depth),
        BASE_SOURCE,
      );
    writeEmbedment(sheet, toe, BASE_SOURCE);
  },

  // T and M need no toe, so they are given even where the ground does not hold.
  carried(stage, toe) {
    const { free } = toe;
    const reactions = stage.supports.map(({ depth }, index) => {
      const [top, bottom] = tributaryHeight(stage, index);
      return { depth, force: shearAt(free, bottom) - shearAt(free, top) };
    });
    const exposed = between(free, 0, stage.cutDepth);
    const beam = beamOf(isToe(toe) ? between(free, 0, toe.depth) : exposed, reactions);
    // Design moments bend no real beam, so the deflection is that of the hinged wall, resting on the ground at the cut.
    const hinged = beamOf(exposed, upperReactions(bearings(stage), free));
    const deflection = deflectionOf(
      hinged,
      reactions.map(({ depth }) => depth),
    );
    return {
      supportLoads: reactions.map(({ force }) => force),
      forces: { beam, shear: greatestShear(beam), deflection, ...designMoments(stage, free) },
    };
  },

  writeSupportLoad(sheet, solution, support) {
    const [top, bottom] = tributaryHeight(sheet.stage, sheet.stage.supports.indexOf(support));
    writeSupportLoad(sheet, solution, support, {
      how: `from ${sheet.length(top)} to ${sheet.length(bottom)}`,
      formula: tex`\sum P`,
      substituted: totalOf(forcesBetween(sheet, solution, top, bottom)).substituted,
      source: SOURCE,
    });
  },

  // There is no shear at the middle of a span, nor at the top of the wall.
  freeBody(sheet, solution, span, depth) {
    const unsheared = midspans(sheet.stage)[span] ?? 0;
    return depth < unsheared
      ? opposite(forcesBetween(sheet, solution, depth, unsheared))
      : forcesBetween(sheet, solution, unsheared, depth);
  },

  spanMoment({ model, stage }, { working }, index) {
    const span = spanMoments(stage, working.free)[index];
    if (span === undefined) return undefined;
    const width = model.basis === "PER_PILE" ? tex`${model.spacing} \times ` : "";
    return {
      how: "from the greatest pressure on the span",
      formula: tex`\frac{${width && tex`s\,`}p\,L^2}{${SPAN_DIVISOR}}`,
      substituted: tex`\frac{${width}${Math.abs(span.p) / model.spacing} \times ${span.bottom - span.top}^2}{${SPAN_DIVISOR}}`,
      source: SOURCE,
    };
  },

  fixity: () =>
    "The wall is pinned at each support and at the cut. None moves, and each support below the top one is a hinge. The moment diagram joins the method's design moments, which come from coefficients and not from the shear.",
  bentBy: "the moment in the hinged wall",
};
