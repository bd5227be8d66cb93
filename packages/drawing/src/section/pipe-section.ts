import { formatQuantity, nameOf, type Pipe, type UnitSystem } from "@shorebook/calc";
import { outsideDiameterOf } from "@shorebook/calc/internal";
import { type Box, boxBetween } from "../shapes/box.ts";
import type { Shape } from "../shapes/drawing.ts";
import { fillHatch } from "../shapes/hatch.ts";
import { COLORS } from "../shapes/palette.ts";
import {
  downArrows,
  ellipse,
  horizontal,
  line,
  type Point,
  polygon,
  rectangle,
  spread,
} from "../shapes/paths.ts";

const SMALL_LENGTHS_PER_LENGTH = { US: 12, SI: 1000 };
const EDGE = { stroke: COLORS.earth, strokeWidth: 0.8 };

export const PRESSURE_ARROW = 14;
/** Among more pipes than this, only the selected one is named, or shown in plan. */
export const MOST_NAMED_PIPES = 8;

/** Where a pipe is drawn: the point of the original ground over its centre, and pixels to the unit of length. */
export interface PipePlace {
  ground: Point;
  across: number;
  down: number;
  /** Half the width of the fill that is drawn, in pixels. */
  reach: number;
  /** The two ends of the ground under the new fill, where it is not level or not `reach` to each side. */
  fillBase?: [Point, Point] | undefined;
}

export interface PipeSection {
  shapes: Shape[];
  barrel: Box;
  /** The trench, or the barrel where there is none. */
  body: Box;
  /** The top of the new fill, or the ground. */
  surface: number;
}

/** The width of the trench, or of the pipe where there is none. */
export function pipeSpan(pipe: Pipe, units: UnitSystem): number {
  return pipe.installation.kind === "TRENCH" ? pipe.installation.width : outsideDiameterOf(pipe, units);
}

export function pipeSize({ insideDiameter }: Pipe, units: UnitSystem): string {
  return `Ø ${formatQuantity(insideDiameter, "smallLength", units)}`;
}

export function pipeTitle(pipe: Pipe, units: UnitSystem): string {
  const length = (value: number): string => formatQuantity(value, "length", units);
  const fill = pipe.newFill?.height ? ` and ${length(pipe.newFill.height)} of new fill` : "";
  return `${nameOf(pipe)}: ${pipeSize(pipe, units)}, under ${length(pipe.cover)} of cover${fill}`;
}

/** One pipe with its trench or embankment, its new fill and its surface pressure. */
export function pipeSection(pipe: Pipe, units: UnitSystem, place: PipePlace, selected: boolean): PipeSection {
  const {
    ground: [x, ground],
    across,
    down,
    reach,
  } = place;
  const outside = outsideDiameterOf(pipe, units);
  const bore = pipe.insideDiameter / SMALL_LENGTHS_PER_LENGTH[units] / outside;
  const [radiusX, radiusY] = [Math.max(2, (outside * across) / 2), Math.max(2, (outside * down) / 2)];
  const crown = ground + pipe.cover * down;
  const centre: Point = [x, crown + radiusY];
  const barrel = boxBetween(x - radiusX, crown, x + radiusX, crown + 2 * radiusY);
  const surface = ground - (pipe.newFill?.height ?? 0) * down;

  const shapes: Shape[] = [];
  let body = barrel;
  if (pipe.installation.kind === "TRENCH") {
    const half = Math.max(radiusX, (pipe.installation.width * across) / 2);
    body = boxBetween(x - half, ground, x + half, crown + 2.25 * radiusY);
    shapes.push(rectangle(body, { ...EDGE, fill: COLORS.backfill }));
  } else {
    const natural = crown + pipe.installation.projectionRatio * 2 * radiusY;
    const embankment = boxBetween(x - reach, ground, x + reach, natural);
    shapes.push(
      rectangle(embankment, { fill: COLORS.backfill }),
      line(horizontal(x - reach, x + reach, natural), { ...EDGE, dash: "4 2" }),
      line(horizontal(x - reach, x + reach, ground), EDGE),
    );
  }
  const [[x1, y1], [x2, y2]] = place.fillBase ?? [
    [x - reach, ground],
    [x + reach, ground],
  ];
  const baseAt = (at: number): number => (x1 === x2 ? y1 : y1 + ((y2 - y1) * (at - x1)) / (x2 - x1));
  const raised = (at: number, by = 0): Point => [at, baseAt(at) - (ground - surface) - by];
  if (surface < ground) {
    const area = boxBetween(x1, Math.min(y1, y2) - (ground - surface), x2, Math.max(y1, y2));
    shapes.push(
      polygon([[x1, y1], raised(x1), raised(x2), [x2, y2]], { ...EDGE, fill: COLORS.fill }),
      fillHatch(area, ([at, y]) => y > raised(at)[1] + 2 && y < baseAt(at) - 2),
    );
  }
  if (pipe.surfacePressure) {
    shapes.push(
      line([raised(x1, PRESSURE_ARROW), raised(x2, PRESSURE_ARROW)], {
        stroke: COLORS.note,
        strokeWidth: 0.9,
      }),
      downArrows(
        spread(x1, x2, 13).map((tip) => raised(tip)),
        PRESSURE_ARROW,
        COLORS.note,
      ),
    );
  }
  const outline = selected
    ? { stroke: COLORS.accent, strokeWidth: 2 }
    : { stroke: COLORS.ink, strokeWidth: 1 };
  shapes.push(
    ellipse(centre, radiusX, radiusY, { ...outline, fill: COLORS.concrete }),
    ellipse(centre, radiusX * bore, radiusY * bore, {
      stroke: COLORS.ink,
      strokeWidth: 0.6,
      fill: COLORS.paper,
    }),
  );
  return { shapes, barrel, body, surface };
}
