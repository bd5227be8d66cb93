import { type Beam, type Extreme, extremeOf, greatestMoment, momentAt } from "../beam/beam.ts";
import { between, peakLoad } from "../beam/piece.ts";
import { spansOf } from "./reactions.ts";
import type { Stage } from "../model/stages.ts";

/** FHWA's coefficient for a span of a continuous wall: pL²/10. */
export const SPAN_DIVISOR = 10;

export interface TributarySpan {
  top: number;
  bottom: number;
  /** The greatest load on the span. */
  load: number;
  moment: number;
}

/** The method's design moments. They come from coefficients, so they are not the integral of its shear. */
export interface TributaryMoments {
  spans: TributarySpan[];
  greatest: Extreme;
  /** Statics in the overhang. Below it, each span's moment at its middle and, reversed, at its supports, joined by parabolas. */
  at(depth: number): number;
}

export function tributaryMoments(stage: Stage, free: Beam): TributaryMoments {
  const spans = spansOf(stage).map(([top, bottom]) => {
    const load = peakLoad(between(free, top, bottom)).value;
    return { top, bottom, load, moment: (load * (bottom - top) ** 2) / SPAN_DIVISOR };
  });
  const first = spans[0]?.top ?? 0;

  function atSupport(index: number): number {
    const [above, below] = [spans[index - 1]?.moment, spans[index]?.moment];
    if (above === undefined) return momentAt(free, first);
    return below === undefined ? 0 : Math.abs(above) > Math.abs(below) ? above : below;
  }

  function at(depth: number): number {
    if (depth <= first) return momentAt(free, depth);
    const index = spans.findIndex(({ bottom }) => depth <= bottom);
    const span = spans[index];
    if (span === undefined) return 0;
    const offset = (2 * depth - span.top - span.bottom) / (span.bottom - span.top);
    return (atSupport(offset < 0 ? index : index + 1) + span.moment) * offset ** 2 - span.moment;
  }

  const overhang = greatestMoment(free.filter(({ bottom }) => bottom <= first));
  const depths = [overhang.depth, ...spans.map(({ top, bottom }) => (top + bottom) / 2)];
  return {
    spans,
    at,
    greatest: extremeOf(
      [depths],
      (all) => all,
      (_, depth) => at(depth),
    ),
  };
}
