import { formatNumber, type Load, unitLabel } from "@shorebook/calc";
import { bearingDepthOf, setbackFields } from "@shorebook/calc/internal";
import { loadTitle } from "../loads/caption.ts";
import { CROWD, type DrawnLoad } from "../loads/label-loads.ts";
import { pictureOf } from "../loads/picture.ts";
import { hasShape } from "../loads/reach.ts";
import { type Box, boxBetween, grow } from "../shapes/box.ts";
import { type Handle, isSubject, type Shape } from "../shapes/drawing.ts";
import { COLORS, loadColor } from "../shapes/palette.ts";
import { dimensionLine, lines, type Point, spread, vertical } from "../shapes/paths.ts";
import { text, textBox } from "../shapes/text.ts";

import { BAND, coverOf, loadSymbol } from "./load-symbols.ts";
import type { Sheet } from "./sheet.ts";

/** Past this many, pressures that overlap are drawn over each other. */
const MOST_TIERS = 3;

/** The tier of each band of pressure: the lowest with room for it. A uniform load goes underneath. */
function tiersOf(sheet: Sheet, loads: readonly Load[]): Map<Load, number> {
  const covered = Array.from({ length: MOST_TIERS }, (): [number, number][] => []);
  const { units } = sheet.design;
  const bands = loads.filter(
    (load) =>
      !pictureOf(load) &&
      hasShape(load, units, "blanket", "strip", "ramp", "rectangle") &&
      bearingDepthOf(load) === 0,
  );
  const blankets = new Set(bands.filter((load) => hasShape(load, units, "blanket")));
  return new Map(
    bands
      .toSorted((a, b) => Number(blankets.has(b)) - Number(blankets.has(a)))
      .map((load, order) => {
        const [x1, x2] = coverOf(sheet, load);
        const free = covered.findIndex((spans) =>
          spans.every(([start, end]) => x2 <= start + 0.5 || x1 >= end - 0.5),
        );
        const tier = free === -1 ? order % MOST_TIERS : free;
        covered[tier]?.push([x1, x2]);
        return [load, tier];
      }),
  );
}

/** A band on a slope takes much less room than the box round it. */
function slicesOf(sheet: Sheet, bounds: Box, tier: number): Box[] {
  if (bounds.height <= BAND + 1) return [bounds];
  return spread(bounds.x, bounds.x + bounds.width, 20)
    .slice(1)
    .map((x) => boxBetween(x - 20, sheet.surfaceAt(x) - (tier + 1) * BAND, x, sheet.surfaceAt(x)));
}

/** The design's loads, or only some of them. Each keeps its number and its colour. */
export function drawLoads(sheet: Sheet, loads: readonly Load[] = sheet.design.loads ?? []): DrawnLoad[] {
  const { loads: all = [], units } = sheet.design;
  const tiers = tiersOf(sheet, loads);
  const highest = Math.max(0, ...tiers.values());
  return loads.map((load) => {
    const index = all.indexOf(load);
    const selected = isSubject(sheet.selected, "load", load.id);
    // An arrow reaches above the bands, so that it can be seen and picked up.
    const tier =
      tiers.get(load) ??
      (!pictureOf(load) && hasShape(load, units, "points", "line") ? Math.max(0, highest - 1) : 0);
    const { shapes, bounds } = loadSymbol(sheet, load, {
      color: loadColor(index),
      selected,
      faint: loads.length > CROWD,
      lift: tier * BAND,
    });
    const y = bounds.y + bounds.height / 2;
    const handles: Handle[] =
      "from" in load
        ? [
            { field: "from", x: sheet.x(load.from), y },
            { field: "to", x: sheet.x(load.to), y },
          ]
        : [];
    for (const box of tiers.has(load) ? slicesOf(sheet, bounds, tier) : [bounds]) sheet.labeller.reserve(box);
    const share = hasShape(load, units, "blanket") ? 0.92 : 0.5;
    const x = bounds.x + bounds.width * share;
    const anchor: Point = [x, tiers.has(load) ? sheet.surfaceAt(x) - (tier + 1) * BAND : bounds.y];
    const subject = { kind: "load", id: load.id } as const;
    return {
      load,
      index,
      selected,
      anchor,
      figure: { key: `load:${load.id}`, shapes, subject, title: loadTitle(load, units), bounds, handles },
    };
  });
}

/** One running dimension from the wall's face, through the edges of the loads. */
export function loadDimensions(sheet: Sheet, drawn: readonly DrawnLoad[]): Shape[] {
  const { labeller, face, right } = sheet;
  const y = sheet.frame.dimensionLevel;
  const marks = new Map<number, { x: number; foot: number }>();
  const figures: Shape[] = labeller.place([
    text([face - 5, y + 3], unitLabel("length", sheet.design.units), { anchor: "end", size: 9 }),
  ]);
  const origin = labeller.place([text([face, y - 5], "0", { anchor: "middle", size: 9 })]);
  for (const { load, figure, selected } of drawn.toSorted(
    (a, b) => Number(b.selected) - Number(a.selected),
  )) {
    for (const [, setback] of setbackFields(load)) {
      const x = sheet.x(setback);
      if (marks.has(setback) || setback === 0 || x >= right) continue;
      const style = {
        anchor: "middle",
        size: 9,
        fill: selected ? COLORS.ink : COLORS.note,
        bold: selected,
      } as const;
      const label = labeller.place([text([x, y - 5], formatNumber(setback), style)]);
      if (label.length === 0) continue;
      figures.push(...label);
      for (const figure of label) labeller.reserve(grow(textBox(figure), 3));
      marks.set(setback, {
        x,
        foot: pictureOf(load)?.of === "pile" ? sheet.surfaceAt(x) : (figure.bounds?.y ?? sheet.top),
      });
    }
  }
  if (marks.size === 0) return [];
  const points = [{ x: face, foot: sheet.top }, ...marks.values()].sort((a, b) => a.x - b.x);
  labeller.reserve(boxBetween(0, 0, right, y + 3));
  return [
    lines(
      points.map(({ x, foot }) => vertical(x, y - 2, foot - 2)),
      { stroke: COLORS.faint, strokeWidth: 0.6 },
    ),
    dimensionLine(points.map(({ x }): Point => [x, y])),
    ...origin,
    ...figures,
  ];
}
