import { nameOf, type Support } from "@shorebook/calc";
import { boxBetween } from "../shapes/box.ts";
import { type Figure, isSubject, type Shape } from "../shapes/drawing.ts";
import { COLORS } from "../shapes/palette.ts";
import { line, type Point, rectangle, vertical } from "../shapes/paths.ts";
import { fitText, text } from "../shapes/text.ts";
import { farSide } from "./ground.ts";
import type { Sheet } from "./sheet.ts";
import type { Shoring } from "./shoring.ts";

const THICKNESS = 4;
const LONGEST_STRUT = 52;
const WALL_NAMES = { SHEET_PILE: "Sheet pile wall", SOLDIER_PILE: "Soldier pile wall" };

function tipAt({ floor, bottom, down }: Sheet, embedment: number): number {
  return Math.min(bottom, floor + embedment * down);
}

/** The wall to its given embedment. What it needs beyond that, or without one, is dashed. */
export function wallFigures(sheet: Sheet, { embedment, needed, supports }: Shoring): Figure[] {
  const { design, site, face, top } = sheet;
  const { excavation, wall } = design;
  if (!excavation) return [];
  const [tip, neededTip] = [tipAt(sheet, embedment ?? 0), tipAt(sheet, needed ?? 0)];
  const color = isSubject(sheet.selected, "wall", "wall") ? COLORS.accent : COLORS.ink;
  const short = embedment === undefined ? color : COLORS.failure;
  const bounds = boxBetween(face - THICKNESS - 3, top, face + 3, Math.max(tip, neededTip));
  sheet.labeller.reserve(bounds);
  const shapes = [
    rectangle(boxBetween(face - THICKNESS, top, face, tip), { fill: color }),
    ...(neededTip > tip
      ? [
          line(vertical(face - THICKNESS / 2, tip, neededTip), {
            stroke: short,
            strokeWidth: THICKNESS,
            dash: "4 2",
          }),
        ]
      : []),
  ];
  const title = `${wall ? WALL_NAMES[wall.kind] : "Wall"}, holding a cut ${sheet.amount(site.cutDepth)} deep`;
  return [
    { key: "wall", shapes, subject: { kind: "wall", id: "wall" }, title, bounds },
    ...supports.map((support) => supportFigure(sheet, support)),
  ];
}

/** A level support is drawn as a strut, and an inclined one as an anchor. Neither's length is an input. */
function supportFigure(sheet: Sheet, support: Support): Figure {
  const { face, across, down } = sheet;
  const y = sheet.y(support.depth);
  const selected = isSubject(sheet.selected, "support", support.id);
  const stroke = selected ? COLORS.accent : COLORS.ink;
  const wale = boxBetween(face - THICKNESS - 6, y - 3.5, face - THICKNESS, y + 3.5);
  const shapes = [rectangle(wale, { fill: stroke })];
  if (support.inclination) {
    const slope = (Math.tan((support.inclination * Math.PI) / 180) * down) / across;
    const run = Math.min(
      0.5 * (sheet.right - face),
      0.9 * sheet.site.cutDepth * across,
      (sheet.bottom - 4 - y) / slope,
    );
    const along = (share: number): Point => [face + run * share, y + run * share * slope];
    sheet.labeller.reserve(boxBetween(...along(0.65), ...along(1)));
    shapes.push(
      line([along(0), along(0.65)], { stroke, strokeWidth: selected ? 2 : 1.1 }),
      line([along(0.65), along(1)], { stroke, strokeWidth: 3.5 }),
    );
  } else {
    const end = farSide(sheet) ?? Math.max(sheet.left + 4, face - LONGEST_STRUT);
    shapes.push(
      rectangle(boxBetween(Math.min(end, wale.x), y - 1.8, wale.x, y + 1.8), {
        fill: COLORS.concrete,
        stroke,
        strokeWidth: selected ? 1.6 : 0.8,
      }),
    );
  }
  sheet.labeller.reserve(wale);
  return {
    key: `support:${support.id}`,
    shapes,
    subject: { kind: "support", id: support.id },
    title: `${nameOf(support)}, at a depth of ${sheet.amount(support.depth)}`,
    bounds: boxBetween(face - 30, y - 6, face + (support.inclination ? 20 : 0), y + 6),
  };
}

export function wallLabels(sheet: Sheet, { embedment: given, needed, supports }: Shoring): Shape[] {
  const { design, site, labeller, face, top, floor, amount } = sheet;
  if (!design.excavation) return [];
  const x = Math.max(sheet.left + 14, face - 62);
  const shapes = labeller.heightDimension(x, top, floor, amount(site.cutDepth), "right", {
    fill: COLORS.ink,
    bold: true,
  });
  shapes.push(
    line(
      [
        [x - 4, top],
        [face - THICKNESS - 2, top],
      ],
      { stroke: COLORS.line, strokeWidth: 0.4 },
    ),
  );
  if (given) shapes.push(...labeller.heightDimension(x, floor, tipAt(sheet, given), amount(given), "right"));
  if (needed) {
    const fill = given !== undefined && needed > given ? COLORS.failure : COLORS.note;
    shapes.push(
      ...labeller.heightDimension(
        face + 9,
        floor,
        tipAt(sheet, needed),
        `${amount(needed)} required`,
        "right",
        {
          fill,
        },
      ),
    );
  }
  for (const support of supports) {
    const y = sheet.y(support.depth);
    const incline = support.inclination ? `, ${amount(support.inclination, "angle")}` : "";
    const label = `${fitText(nameOf(support), 100)} at ${amount(support.depth)}${incline}`;
    const style = { fill: COLORS.ink, halo: true };
    shapes.push(
      ...labeller.place([
        // Above an anchor, which slopes away below its label.
        ...(support.inclination ? [-3] : [3.5, -3, 11]).map((shift) =>
          text([face + 6, y + shift], label, style),
        ),
        ...[-5, 13].map((shift) =>
          text([face - 12, y + shift], amount(support.depth), { ...style, anchor: "end" }),
        ),
      ]),
    );
  }
  return shapes;
}
