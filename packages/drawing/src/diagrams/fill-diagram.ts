import { formatQuantity, type PipeResults, unitLabel, type UnitSystem } from "@shorebook/calc";
import { PIPE, quantityOf } from "@shorebook/calc/internal";
import type { Drawing, Size } from "../shapes/drawing.ts";
import { COLORS } from "../shapes/palette.ts";
import type { Point } from "../shapes/paths.ts";
import { axisTitle } from "./axis-title.ts";
import { chartDrawing, type Curve } from "./chart.ts";

const POINT = PIPE.fields.fillCurve.item.fields;

/** A pipe's load against the height of new fill, with the load that it can carry and each change of condition. */
export function fillDiagram(pipe: PipeResults, fillHeight: number, units: UnitSystem, size: Size): Drawing {
  const loads = pipe.fillCurve.map(({ fillHeight, totalLoad }): Point => [fillHeight, totalLoad]);
  const allowed = pipe.fillCurve.flatMap(({ fillHeight, allowableLoad }): Point[] =>
    allowableLoad === null ? [] : [[fillHeight, allowableLoad]],
  );
  const load = quantityOf(POINT.totalLoad, { wall: null });
  const highest = Math.max(...[...loads, ...allowed].map(([, value]) => value));
  const changes = pipe.conditionChanges.map((height, index): Curve => ({
    ...(index === 0 && { name: "Change of condition" }),
    points: [
      [height, 0],
      [height, highest],
    ],
    color: COLORS.line,
    dash: "1 2",
  }));
  return chartDrawing({
    ...size,
    title: `${pipe.name}: load against new fill`,
    across: axisTitle(POINT.fillHeight, units),
    upright: { title: `Load (${unitLabel(load, units)})` },
    curves: [
      { name: POINT.totalLoad.label, points: loads, color: COLORS.ink, width: 1.8 },
      ...(allowed.length > 0
        ? [{ name: POINT.allowableLoad.label, points: allowed, color: COLORS.failure, dash: "6 3" }]
        : []),
      ...changes,
    ],
    marks: [{ at: [fillHeight, pipe.totalLoad], label: formatQuantity(pipe.totalLoad, load, units) }],
  });
}
