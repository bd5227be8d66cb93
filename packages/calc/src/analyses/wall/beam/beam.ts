import { findRoot } from "../../../numerics/root.ts";
import type { Piece } from "./piece.ts";

/** A piece of load with its four running integrals at its top, just below any support there. */
export interface Span extends Piece {
  shear: number;
  moment: number;
  /** The integrals of the moment: EI·θ and EI·y, of a wall that is fixed at its top. */
  slope: number;
  deflection: number;
}

/** The wall from its top down. Loads are positive towards the excavation, and keep one sign in each span. */
export type Beam = readonly Span[];

/** A force that holds the wall back. It must lie at the top of a piece. */
export interface Reaction {
  depth: number;
  force: number;
}

/** The signed value of greatest magnitude. */
export interface Extreme {
  depth: number;
  value: number;
}

export function shearIn({ top, c0, c1, c2, shear }: Span, depth: number): number {
  const x = depth - top;
  return shear + x * (c0 + x * (c1 / 2 + (x * c2) / 3));
}

export function momentIn({ top, c0, c1, c2, shear, moment }: Span, depth: number): number {
  const x = depth - top;
  return moment + x * (shear + x * (c0 / 2 + x * (c1 / 6 + (x * c2) / 12)));
}

export function slopeIn({ top, c0, c1, c2, shear, moment, slope }: Span, depth: number): number {
  const x = depth - top;
  return slope + x * (moment + x * (shear / 2 + x * (c0 / 6 + x * (c1 / 24 + (x * c2) / 60))));
}

export function deflectionIn(
  { top, c0, c1, c2, shear, moment, slope, deflection }: Span,
  depth: number,
): number {
  const x = depth - top;
  return (
    deflection +
    x * (slope + x * (moment / 2 + x * (shear / 6 + x * (c0 / 24 + x * (c1 / 120 + (x * c2) / 360)))))
  );
}

export function beamOf(load: readonly Piece[], reactions: readonly Reaction[] = []): Beam {
  const spans: Span[] = [];
  let above: Span | undefined;
  let next = 0;
  for (const { top, bottom, c0, c1, c2 } of load) {
    const span = { top, bottom, c0, c1, c2, shear: 0, moment: 0, slope: 0, deflection: 0 };
    if (above) {
      span.shear = shearIn(above, top);
      span.moment = momentIn(above, top);
      span.slope = slopeIn(above, top);
      span.deflection = deflectionIn(above, top);
    }
    for (let held = reactions[next]; held && held.depth <= top; held = reactions[(next += 1)])
      span.shear -= held.force;
    spans.push(span);
    above = span;
  }
  return spans;
}

/** On a boundary, the span above it. */
export function spanAt(beam: Beam, depth: number): Span {
  const span = beam.find(({ bottom }) => depth <= bottom) ?? beam.at(-1);
  if (span === undefined) throw new RangeError("The wall has no length.");
  return span;
}

export function shearAt(beam: Beam, depth: number): number {
  return shearIn(spanAt(beam, depth), depth);
}

export function momentAt(beam: Beam, depth: number): number {
  return momentIn(spanAt(beam, depth), depth);
}

/** A span's ends, and the depth between them where the shear is zero. The moment is monotonic from each to the next. */
export function turningDepths(span: Span): number[] {
  const { top, bottom } = span;
  if (!(span.shear * shearIn(span, bottom) < 0)) return [top, bottom];
  return [top, findRoot((depth) => shearIn(span, depth), top, bottom), bottom];
}

/** Of values equal but for rounding error, the highest on the wall. */
export function extremeOf<Part>(
  parts: readonly Part[],
  depthsIn: (part: Part) => readonly number[],
  valueIn: (part: Part, depth: number) => number,
): Extreme {
  let extreme = { depth: 0, value: 0 };
  for (const part of parts) {
    for (const depth of depthsIn(part)) {
      const value = valueIn(part, depth);
      if (Math.abs(value) > Math.abs(extreme.value) * (1 + 1e-9)) extreme = { depth, value };
    }
  }
  return extreme;
}

export function greatestMoment(beam: Beam): Extreme {
  return extremeOf(beam, turningDepths, momentIn);
}

export function greatestShear(beam: Beam): Extreme {
  return extremeOf(beam, ({ top, bottom }) => [top, bottom], shearIn);
}
