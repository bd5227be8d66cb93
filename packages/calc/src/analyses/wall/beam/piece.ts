/** A stretch of wall whose load is c0 + c1·x + c2·x², with x measured down from `top`. */
export interface Piece {
  top: number;
  bottom: number;
  c0: number;
  c1: number;
  c2: number;
}

export function loadAt({ top, c0, c1, c2 }: Piece, depth: number): number {
  const x = depth - top;
  return c0 + x * (c1 + x * c2);
}

export function straight(top: number, bottom: number, upper: number, lower: number): Piece {
  return { top, bottom, c0: upper, c1: (lower - upper) / (bottom - top), c2: 0 };
}

export function parabola(top: number, bottom: number, upper: number, middle: number, lower: number): Piece {
  const height = bottom - top;
  const bulge = 2 * (upper + lower - 2 * middle);
  return { top, bottom, c0: upper, c1: (lower - upper - bulge) / height, c2: bulge / height ** 2 };
}

/** The same load between two other depths. */
export function moved(piece: Piece, top: number, bottom: number): Piece {
  const { c1, c2 } = piece;
  return { top, bottom, c0: loadAt(piece, top), c1: c1 + 2 * c2 * (top - piece.top), c2 };
}

export function between(pieces: readonly Piece[], from: number, to: number): Piece[] {
  return pieces
    .filter(({ top, bottom }) => Math.min(bottom, to) > Math.max(top, from))
    .map((piece) => moved(piece, Math.max(piece.top, from), Math.min(piece.bottom, to)));
}

/** A crossing nearer than this share of a piece to one of its ends is at that end. */
const AT_THE_END = 1e-9;

/** Adds the piece to `parts`, cut wherever its load crosses `level`. */
export function pushSplit(parts: Piece[], piece: Piece, level: number): void {
  const { top, bottom, c1, c2 } = piece;
  const c0 = piece.c0 - level;
  const height = bottom - top;
  let rest = piece;
  if (Math.abs(c0) < height * (Math.abs(c1) + height * Math.abs(c2))) {
    // This form of the roots holds when c2 is 0. Where there are none, they are NaN.
    const q = -(c1 + (c1 < 0 ? -1 : 1) * Math.sqrt(c1 * c1 - 4 * c2 * c0)) / 2;
    for (const x of [c0 / q, q / c2]) {
      if (!(x > AT_THE_END * height && x < (1 - AT_THE_END) * height && top + x > rest.top)) continue;
      parts.push(moved(piece, rest.top, top + x));
      rest = moved(piece, top + x, bottom);
    }
  }
  parts.push(rest);
}

/** The load of greatest magnitude. */
export function peakLoad(pieces: readonly Piece[]): { depth: number; value: number } {
  let peak = { depth: pieces[0]?.top ?? 0, value: 0 };
  for (const piece of pieces) {
    const { top, bottom, c1, c2 } = piece;
    const turn = top - c1 / (2 * c2);
    for (const depth of turn > top && turn < bottom ? [top, turn, bottom] : [top, bottom]) {
      const value = loadAt(piece, depth);
      if (Math.abs(value) > Math.abs(peak.value)) peak = { depth, value };
    }
  }
  return peak;
}
