import { type Layer, layerName } from "@shorebook/calc";
import { boxBetween } from "../shapes/box.ts";
import { clipBetween } from "../shapes/clip.ts";
import { type Figure, isSubject, type Shape } from "../shapes/drawing.ts";
import { soilHatch } from "../shapes/hatch.ts";
import { COLORS, layerColor, tint } from "../shapes/palette.ts";
import { horizontal, line, type Point, polygon, rectangle, waterMark } from "../shapes/paths.ts";
import { fitText, text } from "../shapes/text.ts";
import type { Sheet } from "./sheet.ts";

interface Stratum {
  layer: Layer | undefined;
  index: number;
  top: number;
  bottom: number;
}

/** The far side of the cut, where it is narrow enough to show. */
export function farSide({ design, face, left, across }: Sheet): number | undefined {
  const side = face - (design.excavation?.width ?? Infinity) * across;
  return side > left + 6 ? side : undefined;
}

function surfaceOf(sheet: Sheet): Point[] {
  const { left, right, face, top, floor } = sheet;
  const far = farSide(sheet);
  const front: Point[] =
    far === undefined
      ? [[left, floor]]
      : [
          [left, top],
          [far, top],
          [far, floor],
        ];
  return [...front, [face, floor], [face, top], [right, sheet.groundAt(right)]];
}

/** The layers that show. The first takes in any backslope, and the last runs on down. */
function strataOf(sheet: Sheet): Stratum[] {
  const layers = sheet.design.soil?.layers ?? [undefined];
  let depth = 0;
  return layers
    .map((layer, index) => {
      const top = index === 0 ? Math.min(sheet.top, sheet.groundAt(sheet.right)) : sheet.y(depth);
      depth += layer?.thickness ?? 0;
      const bottom = index === layers.length - 1 ? sheet.bottom : Math.min(sheet.bottom, sheet.y(depth));
      return { layer, index, top, bottom };
    })
    .filter(({ top }) => top < sheet.bottom);
}

function propertiesOf({ unitWeight, frictionAngle, cohesion }: Layer, { amount }: Sheet): string {
  const strength = cohesion ? `, c ${amount(cohesion, "pressure")}` : "";
  return `γ ${amount(unitWeight, "unitWeight")}, φ ${amount(frictionAngle, "angle")}${strength}`;
}

export function groundFigures(sheet: Sheet): Figure[] {
  const { left, right, face, floor, bottom } = sheet;
  const surface = surfaceOf(sheet);
  const outline: Point[] = [...surface, [right, bottom], [left, bottom]];
  const inGround = ([x, y]: Point): boolean =>
    y >
    2 +
      (x + 6 > face
        ? Math.max(sheet.groundAt(x), sheet.groundAt(x + 6), x < face ? floor : -Infinity)
        : floor);
  const strata = strataOf(sheet).map(({ layer, index, top, bottom }): Figure => {
    const selected = isSubject(sheet.selected, "layer", String(index));
    const edge = selected
      ? { stroke: COLORS.accent, strokeWidth: 1.6 }
      : { stroke: COLORS.hatch, strokeWidth: 0.5 };
    const shapes = [polygon(clipBetween(outline, top, bottom), { fill: layerColor(index), ...edge })];
    if (!layer) return { key: "ground", shapes };
    return {
      key: `layer:${index}`,
      shapes: [...shapes, soilHatch(boxBetween(left, top, right, bottom), Boolean(layer.cohesion), inGround)],
      subject: { kind: "layer", id: String(index) },
      title: `${layerName(sheet.design.soil?.layers ?? [], index)}: ${propertiesOf(layer, sheet)}`,
      bounds: boxBetween(face, Math.max(top, sheet.top), right, bottom),
    };
  });
  return [
    ...strata,
    { key: "surface", shapes: [line(surface, { stroke: COLORS.ink, strokeWidth: 1.2 })] },
    ...waterFigures(sheet),
  ];
}

function waterFigures(sheet: Sheet): Figure[] {
  const { design, left, right, face, floor, bottom } = sheet;
  const { waterDepth, frontWaterDepth } = design.soil ?? {};
  const inFront =
    frontWaterDepth ??
    (waterDepth === undefined ? undefined : Math.max(waterDepth, design.excavation?.depth ?? 0));
  const tables = [
    { id: "behind", words: "behind the wall", depth: waterDepth, from: face, to: right, mark: face + 16 },
    { id: "front", words: "in front of the wall", depth: inFront, from: left, to: face, mark: left + 10 },
  ];
  return tables.flatMap(({ id, words, depth, from, to, mark }): Figure[] => {
    if (depth === undefined || sheet.y(depth) > bottom) return [];
    const level = sheet.y(depth);
    const pool =
      id === "front" && level < floor
        ? [
            rectangle(boxBetween(farSide(sheet) ?? from, level, to, floor), {
              fill: tint(COLORS.water, 0.12),
            }),
          ]
        : [];
    const strokeWidth = isSubject(sheet.selected, "water", id) ? 2 : 0.9;
    sheet.labeller.reserve(boxBetween(from, level - 0.4, to, level + 0.4));
    sheet.labeller.reserve(boxBetween(mark - 6, level - 9, mark + 6, level + 6));
    return [
      {
        key: `water:${id}`,
        shapes: [
          ...pool,
          line(horizontal(from, to, level), { stroke: COLORS.water, strokeWidth, dash: "7 3" }),
          waterMark([mark, level]),
        ],
        subject: { kind: "water", id },
        title: `Water ${words}, at a depth of ${sheet.amount(depth)}`,
        bounds: boxBetween(from, level - 5, to, level + 5),
      },
    ];
  });
}

/** The water's depth, the backslope and each layer's name and properties, where there is room. */
export function groundLabels(sheet: Sheet): Shape[] {
  const { design, labeller, face, right } = sheet;
  const { waterDepth, backslope } = design.soil ?? {};
  const shapes: Shape[] = [];
  const spots = [24, 70, 120, 180].map((offset) => face + offset);
  if (waterDepth !== undefined && sheet.y(waterDepth) <= sheet.bottom) {
    const label = `Water ${sheet.amount(waterDepth)}`;
    shapes.push(
      ...labeller.place(
        [-3, 11].flatMap((shift) =>
          spots.map((x) => text([x, sheet.y(waterDepth) + shift], label, { fill: COLORS.water, halo: true })),
        ),
      ),
    );
  }
  if (backslope && design.excavation) {
    const label = `β ${sheet.amount(backslope, "angle")}`;
    shapes.push(
      ...labeller.place(
        spots.map((x) =>
          text([x, Math.max(sheet.groundAt(x), sheet.groundAt(x + 36)) + 12], label, { halo: true }),
        ),
      ),
    );
  }
  for (const { layer, index, top, bottom } of strataOf(sheet)) {
    if (!layer) continue;
    const room = right - face - 14;
    const [name, properties] = [
      fitText(layerName(sheet.design.soil?.layers ?? [], index), Math.min(room, 150), undefined, true),
      propertiesOf(layer, sheet),
    ];
    const upper = Math.max(top, sheet.top, sheet.groundAt(right));
    const style = { anchor: "end", halo: true, fill: COLORS.earth } as const;
    const spotsFor = (rows: number): Point[] => {
      const slack = bottom - upper - rows * 11;
      if (slack < -1) return [];
      return [5, 0.3 * room, 0.55 * room].flatMap((inset) =>
        [0.5, 0.9, 0.1].map((share): Point => [right - inset, upper + 8.5 + slack * share]),
      );
    };
    shapes.push(
      ...labeller.place([
        ...spotsFor(2).map(([x, y]) => [
          text([x, y], name, { ...style, bold: true }),
          text([x, y + 11.5], properties, style),
        ]),
        ...spotsFor(1).map((spot) => text(spot, fitText(`${name}: ${properties}`, room), style)),
        ...spotsFor(1).map((spot) => text(spot, name, style)),
      ]),
    );
  }
  return shapes;
}
