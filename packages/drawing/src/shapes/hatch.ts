import type { Box } from "./box.ts";
import type { PathShape } from "./drawing.ts";
import { COLORS } from "./palette.ts";
import { horizontal, lines, type Point } from "./paths.ts";

const PITCH = { across: 17, down: 11 };

/** Marks on a staggered grid that is fixed to the sheet, so that they hold still as a layer changes. */
function marks({ x, y, width, height }: Box, inside: (point: Point) => boolean): Point[] {
  const points: Point[] = [];
  for (let row = Math.ceil((y + 2) / PITCH.down); row * PITCH.down < y + height - 2; row++) {
    const shift = (Math.abs(row) % 2) * (PITCH.across / 2);
    const first = Math.ceil((x + 2 - shift) / PITCH.across) * PITCH.across + shift;
    for (let left = first; left < x + width - 7; left += PITCH.across) points.push([left, row * PITCH.down]);
  }
  return points.filter(inside);
}

/** The marks of a boring log: dots for a sand, dashes for a clay. */
export function soilHatch(
  area: Box,
  clay: boolean,
  inside: (point: Point) => boolean = () => true,
): PathShape {
  const strokes = marks(area, inside).map(([x, y]) => horizontal(x, x + (clay ? 6 : 1.1), y));
  return lines(strokes, { stroke: COLORS.hatch, strokeWidth: clay ? 0.6 : 1.1 });
}

/** Oblique strokes, for placed fill. */
export function fillHatch(area: Box, inside: (point: Point) => boolean = () => true): PathShape {
  const strokes = marks(area, inside).map(([x, y]): Point[] => [
    [x, y + 2],
    [x + 4, y - 2],
  ]);
  return lines(strokes, { stroke: COLORS.hatch, strokeWidth: 0.7 });
}
