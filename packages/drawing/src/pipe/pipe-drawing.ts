import { type Design, formatQuantity, type Quantity } from "@shorebook/calc";
import { outsideDiameterOf } from "@shorebook/calc/internal";
import { pipeSection, pipeSize, pipeSpan, pipeTitle, PRESSURE_ARROW } from "../section/pipe-section.ts";
import { boxBetween, grow } from "../shapes/box.ts";
import type { Drawing, Size } from "../shapes/drawing.ts";
import { soilHatch } from "../shapes/hatch.ts";
import { Labeller } from "../shapes/labeller.ts";
import { COLORS, layerColor } from "../shapes/palette.ts";
import { horizontal, line, lines, rectangle } from "../shapes/paths.ts";
import { text } from "../shapes/text.ts";
import { drawLoadsOver, loadsOver, reachOf } from "./pipe-loads.ts";

/** Room on each side for the dimensions, and below for the trench's width. */
const MARGIN = { side: 88, top: 8, bottom: 34 };
/** In pixels: above the surface for the loads' symbols and numbers, and at each side for the outermost. */
const LOAD_ROOM = { top: 40, side: 16 };

/**
 * One pipe to scale, with its cover, new fill and trench dimensioned and the loads that stand over it.
 * Undefined if the design has no such pipe.
 */
export function pipeDrawing(design: Design, pipeId: string, { width, height }: Size): Drawing | undefined {
  const pipe = design.pipes?.find(({ id }) => id === pipeId);
  if (!pipe) return undefined;
  const { units } = design;
  const amount = (value: number, quantity: Quantity = "length"): string =>
    formatQuantity(value, quantity, units);
  const [fill, outside, span] = [
    pipe.newFill?.height ?? 0,
    outsideDiameterOf(pipe, units),
    pipeSpan(pipe, units),
  ];
  const loads = loadsOver(design, pipe);
  const piled = Math.max(0, ...loads.map((load) => ("height" in load ? load.height : 0)));
  const top =
    MARGIN.top +
    Math.max(pipe.surfacePressure ? PRESSURE_ARROW + 14 : 0, loads.length > 0 ? LOAD_ROOM.top : 0);
  const scale = Math.min(
    Math.max(height - top - MARGIN.bottom, 20) / (piled + fill + pipe.cover + 1.15 * outside),
    Math.max(width - 2 * MARGIN.side, 20) / span,
    Math.max(width / 2 - LOAD_ROOM.side, 10) / reachOf(loads, pipe, design),
  );
  const [x, ground] = [width / 2, top + (piled + fill) * scale];
  const { shapes, barrel, body, surface } = pipeSection(
    pipe,
    units,
    { ground: [x, ground], across: scale, down: scale, reach: x - 1 },
    false,
  );

  const labeller = new Labeller(width, height);
  labeller.reserve(grow(barrel, 1));
  const over = drawLoadsOver(design, pipe, loads, { surface: [x, surface], scale, width, height }, labeller);
  const [left, right] = [body.x - 12, body.x + body.width + 12];
  const [crown, invert] = [barrel.y, barrel.y + barrel.height];
  const { installation } = pipe;
  const notes = [
    lines(
      [horizontal(left - 4, x, crown), horizontal(x, right + 4, crown), horizontal(x, right + 4, invert)],
      { stroke: COLORS.line, strokeWidth: 0.4 },
    ),
    ...(pipe.surfacePressure
      ? labeller.place(
          [x, 0.15 * width, 0.85 * width].flatMap((at) =>
            [4, 20].map((gap) =>
              text([at, surface - PRESSURE_ARROW - gap], amount(pipe.surfacePressure ?? 0, "pressure"), {
                anchor: "middle",
              }),
            ),
          ),
        )
      : []),
    ...labeller.heightDimension(left, ground, crown, `cover ${amount(pipe.cover)}`, "left"),
    ...(fill > 0 ? labeller.heightDimension(left, surface, ground, `fill ${amount(fill)}`, "left") : []),
    ...labeller.heightDimension(right, crown, invert, `Bc ${amount(outside)}`, "right"),
    ...labeller.place([
      installation.kind === "TRENCH"
        ? []
        : text([4, crown + installation.projectionRatio * barrel.height + 12], "natural ground", {
            halo: true,
          }),
    ]),
    ...(installation.kind === "TRENCH"
      ? labeller.widthDimension(
          body.x,
          body.x + body.width,
          body.y + body.height + 19,
          `Bd ${amount(installation.width)}`,
        )
      : []),
    ...labeller.callout([x, crown], [[pipeSize(pipe, units)]], COLORS.ink),
    ...over.labels(),
  ];
  const soil = boxBetween(1, ground, width - 1, height);
  const title = pipeTitle(pipe, units);
  return {
    width,
    height,
    title,
    figures: [
      { key: "ground", shapes: [rectangle(soil, { fill: layerColor(0) }), soilHatch(soil, false)] },
      { key: `pipe:${pipe.id}`, shapes, subject: { kind: "pipe", id: pipe.id }, title, bounds: body },
      ...over.figures,
      {
        key: "notes",
        shapes: [line(horizontal(1, width - 1, ground), { stroke: COLORS.ink, strokeWidth: 1.2 }), ...notes],
      },
    ],
  };
}
