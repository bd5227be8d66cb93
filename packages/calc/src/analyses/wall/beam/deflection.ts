import { pairs, sortedUnique } from "../../../numerics/polyline.ts";
import { findRoot } from "../../../numerics/root.ts";
import {
  type Beam,
  deflectionIn,
  type Extreme,
  extremeOf,
  momentIn,
  slopeIn,
  type Span,
  spanAt,
  turningDepths,
} from "./beam.ts";

/** EI·y, in coherent units, positive towards the excavation. */
export interface Deflection {
  greatest: Extreme;
  at(depth: number): number;
}

/** The straight line from which the bent wall is measured, down to `bottom`. */
interface Chord {
  bottom: number;
  deflection: number;
  slope: number;
}

function chordsOf(beam: Beam, supportDepths: readonly number[], toe: number): Chord[] {
  const deflectionAt = (depth: number): number => deflectionIn(spanAt(beam, depth), depth);
  if (supportDepths.length === 0)
    return [{ bottom: toe, deflection: deflectionAt(toe), slope: slopeIn(spanAt(beam, toe), toe) }];
  return pairs([...supportDepths, toe]).map(([top, bottom]) => ({
    bottom,
    deflection: deflectionAt(bottom),
    slope: (deflectionAt(bottom) - deflectionAt(top)) / (bottom - top),
  }));
}

/** The depths, with the zeros of a function that is monotonic from each to the next. */
function withZeros(valueAt: (depth: number) => number, depths: number[]): number[] {
  const zeros: number[] = [];
  let [above, upper] = [0, 0];
  for (const depth of depths) {
    const value = valueAt(depth);
    if (upper * value < 0) zeros.push(findRoot(valueAt, above, depth));
    above = depth;
    upper = value;
  }
  return zeros.length === 0 ? depths : sortedUnique([...depths, ...zeros]);
}

/**
 * The moment integrated twice. A cantilever is fixed at the end of its beam. A supported wall stays put there and at
 * each support, and may kink at its hinges; its overhang turns with the first span.
 */
export function deflectionOf(beam: Beam, supportDepths: readonly number[]): Deflection {
  const toe = beam.at(-1)?.bottom ?? 0;
  const chords = chordsOf(beam, supportDepths, toe);
  const chordOf = (span: Span): Chord =>
    chords.find(({ bottom }) => span.top < bottom) ?? { bottom: 0, deflection: 0, slope: 0 };

  function offChord(span: Span, depth: number): number {
    const { bottom, deflection, slope } = chordOf(span);
    return deflectionIn(span, depth) - deflection - slope * (depth - bottom);
  }

  function levelDepths(span: Span): number[] {
    const { slope } = chordOf(span);
    const tilt = (depth: number): number => slopeIn(span, depth) - slope;
    // The slope is monotonic between the zeros of the moment, as the moment is between those of the shear.
    return withZeros(
      tilt,
      withZeros((depth) => momentIn(span, depth), turningDepths(span)),
    );
  }

  return {
    greatest: extremeOf(beam, levelDepths, offChord),
    at: (depth) => (depth > toe ? 0 : offChord(spanAt(beam, depth), depth)),
  };
}
