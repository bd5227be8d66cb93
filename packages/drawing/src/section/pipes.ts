import { nameOf, type Pipe } from "@shorebook/calc";
import { boxBetween, grow } from "../shapes/box.ts";
import { type Figure, isSubject, type Shape } from "../shapes/drawing.ts";
import { COLORS, layerColor } from "../shapes/palette.ts";
import { horizontal, line, type Point, rectangle } from "../shapes/paths.ts";
import { fitText, text } from "../shapes/text.ts";
import { hasSite, pipesApart } from "./frame.ts";
import {
  MOST_NAMED_PIPES,
  pipeSection,
  type PipeSection,
  pipeSize,
  pipeSpan,
  pipeTitle,
  PRESSURE_ARROW,
} from "./pipe-section.ts";
import type { Sheet } from "./sheet.ts";

export interface DrawnPipe extends PipeSection {
  pipe: Pipe;
  figure: Figure;
}

function drawPipe(sheet: Sheet, pipe: Pipe, ground: Point, reach: number): DrawnPipe {
  const { units } = sheet.design;
  const mound = sheet.mounds.find(({ pipeId }) => pipeId === pipe.id);
  const under = (setback: number): Point => [sheet.x(setback), sheet.groundAt(sheet.x(setback))];
  const section = pipeSection(
    pipe,
    units,
    {
      ground,
      across: sheet.across,
      down: sheet.down,
      reach,
      fillBase: mound && [under(mound.span[0]), under(mound.span[1])],
    },
    isSubject(sheet.selected, "pipe", pipe.id),
  );
  sheet.labeller.reserve(section.barrel);
  const subject = { kind: "pipe", id: pipe.id } as const;
  return {
    ...section,
    pipe,
    figure: {
      key: `pipe:${pipe.id}`,
      shapes: section.shapes,
      subject,
      title: pipeTitle(pipe, units),
      bounds: grow(section.body, 2),
    },
  };
}

/** The pipes that lie on the sheet, then as many of those with no setback as there are bays. */
export function drawPipes(sheet: Sheet): DrawnPipe[] {
  const { design, frame, left, right } = sheet;
  const placed = (design.pipes ?? []).flatMap((pipe) => {
    const x = pipe.setback === undefined ? right : sheet.x(pipe.setback);
    if (x <= left || x >= right) return [];
    const room = Math.min(right - x, x - (x > sheet.face ? sheet.face : left));
    return drawPipe(
      sheet,
      pipe,
      [x, sheet.groundAt(x)],
      Math.min(room, Math.max(12, pipeSpan(pipe, design.units) * sheet.across)),
    );
  });
  const apart = pipesApart(design);
  const shown = apart.slice(0, frame.bays.count);
  const selected = apart.find(({ id }) => isSubject(sheet.selected, "pipe", id));
  if (selected && !shown.includes(selected)) shown.splice(-1, 1, selected);
  const { x, width } = frame.bays;
  return [
    ...placed,
    ...shown.map((pipe, bay) => drawPipe(sheet, pipe, [x + (bay + 0.5) * width, sheet.top], width / 2 - 2)),
  ];
}

/** The ground of the bays, set apart from the site. */
export function bayFigures({ design, frame, top, bottom, labeller }: Sheet): Figure[] {
  const { x, width, count } = frame.bays;
  if (count === 0) return [];
  const end = x + count * width;
  const more = pipesApart(design).length - count;
  const clear = pipesApart(design).every(({ clearOfLoads }) => clearOfLoads);
  const notes = [
    ...(hasSite(design) ? [clear ? "Clear of the loads" : "No setback given"] : []),
    ...(more > 0 ? [`${more} more not drawn`] : []),
  ];
  const shapes = [
    rectangle(boxBetween(x, top, end, bottom), {
      fill: layerColor(0),
      stroke: COLORS.hatch,
      strokeWidth: 0.5,
    }),
    line(horizontal(x, end, top), { stroke: COLORS.ink, strokeWidth: 1.2 }),
    ...labeller.place([
      notes.map((note, row) =>
        text([(x + end) / 2, bottom + 13 + row * 12], note, { anchor: "middle", size: 9 }),
      ),
    ]),
  ];
  return [{ key: "bays", shapes }];
}

export function pipeLabels(
  { design, labeller, amount, frame, selected }: Sheet,
  drawn: readonly DrawnPipe[],
): Shape[] {
  const named = drawn.filter(
    ({ pipe }) => drawn.length <= MOST_NAMED_PIPES || isSubject(selected, "pipe", pipe.id),
  );
  return named.flatMap(({ pipe, barrel, body, surface }) => {
    const x = barrel.x + barrel.width / 2;
    const name = fitText(
      nameOf(pipe),
      pipe.setback === undefined ? frame.bays.width - 8 : 120,
      undefined,
      true,
    );
    const size =
      pipeSize(pipe, design.units) + (pipe.setback === undefined ? "" : ` at ${amount(pipe.setback)}`);
    const above = [
      ...(pipe.surfacePressure ? [amount(pipe.surfacePressure, "pressure")] : []),
      ...(pipe.newFill?.height ? [`New fill ${amount(pipe.newFill.height)}`] : []),
    ];
    // They are drawn on the retained ground, but the wall does not feel them.
    const scope = design.excavation && pipe.setback !== undefined ? ["on the pipe only"] : [];
    const cover = `cover ${amount(pipe.cover)}`;
    return [
      ...labeller.callout(
        [x, body.y + body.height],
        [[name, size, cover], [name, size], [name]],
        COLORS.ink,
        { below: true },
      ),
      ...(above.length > 0
        ? labeller.callout(
            [x, surface - (pipe.surfacePressure ? PRESSURE_ARROW : 0)],
            [[...above, ...scope], above],
            COLORS.earth,
          )
        : []),
    ];
  });
}
