export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function boxBetween(x1: number, y1: number, x2: number, y2: number): Box {
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
}

/** The least box that holds them all. */
export function boxAround([first, ...others]: readonly Box[]): Box {
  if (!first) throw new RangeError("There is no box to go around.");
  return others.reduce(
    (a, b) =>
      boxBetween(
        Math.min(a.x, b.x),
        Math.min(a.y, b.y),
        Math.max(a.x + a.width, b.x + b.width),
        Math.max(a.y + a.height, b.y + b.height),
      ),
    first,
  );
}

/** Boxes that only touch do not overlap. */
export function overlaps(a: Box, b: Box): boolean {
  const touch = 0.01;
  return (
    a.x + touch < b.x + b.width &&
    b.x + touch < a.x + a.width &&
    a.y + touch < b.y + b.height &&
    b.y + touch < a.y + a.height
  );
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

export function grow(box: Box, by: number): Box {
  return { x: box.x - by, y: box.y - by, width: box.width + 2 * by, height: box.height + 2 * by };
}

type Corner = readonly [x: number, y: number];

/** Whether a line passes through a box: it reaches the box, and has corners of it on both sides. */
export function crosses([[x1, y1], [x2, y2]]: readonly [Corner, Corner], box: Box): boolean {
  if (!overlaps(grow(boxBetween(x1, y1, x2, y2), 0.1), box)) return false;
  const sides = [box.x, box.x + box.width].flatMap((x) =>
    [box.y, box.y + box.height].map((y) => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)),
  );
  return Math.min(...sides) < 0 && Math.max(...sides) > 0;
}
