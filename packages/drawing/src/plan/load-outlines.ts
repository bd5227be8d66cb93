import type { Load, UnitSystem } from "@shorebook/calc";
import { type Footprint, footprintsOf, fromUS, setbacksOf } from "@shorebook/calc/internal";
import { type Picture, pictureOf } from "../loads/picture.ts";
import { setbackSpan, type Span, stationSpan } from "../loads/reach.ts";
import { type Box, boxAround, boxBetween, grow } from "../shapes/box.ts";
import type { Shape } from "../shapes/drawing.ts";
import { tint } from "../shapes/palette.ts";
import {
  ellipse,
  horizontal,
  line,
  lines,
  type Point,
  rectangle,
  spread,
  vertical,
} from "../shapes/paths.ts";
import { clamp, pixelsPerUnit, toPixelWithin } from "../shapes/scale.ts";
import type { PlanFrame } from "./frame.ts";

export interface Outline {
  shapes: Shape[];
  bounds: Box;
  /** Whether it stands at a station. Any other load runs right across the sheet. */
  local: boolean;
}

interface Pen {
  color: string;
  selected: boolean;
  /** One of a crowd. */
  faint: boolean;
}

type Mark = Omit<Outline, "local">;

/** A load seen from above. Undefined for one with no position, or one behind the sheet's edge. */
export function loadOutline(
  load: Load,
  units: UnitSystem,
  frame: PlanFrame,
  { color, selected, faint }: Pen,
): Outline | undefined {
  const [setbacks, stations] = [setbackSpan(load, units), stationSpan(load, units)];
  if (!setbacks || setbacks[0] > frame.setback.domain[1]) return undefined;
  const x = (station: number): number => toPixelWithin(frame.station, station);
  const y = (setback: number): number => toPixelWithin(frame.setback, setback);
  const boxOf = ([near, far]: Span, [start, end]: Span = frame.station.domain): Box =>
    boxBetween(x(start), y(near), x(end), y(far));
  const across = (setback: number): Point[] =>
    horizontal(x(frame.station.domain[0]), x(frame.station.domain[1]), y(setback));
  const pale = faint && !selected;
  const stroke = {
    stroke: tint(color, pale && !stations ? 0.18 : 1),
    strokeWidth: selected ? 2 : pale ? 0.5 : 0.9,
  };
  const wash = (opacity: number): string => tint(color, selected ? 2 * opacity : pale ? 0 : opacity);
  const footprints = footprintsOf(load, units);
  const whole = boxOf(setbacks, stations);

  function crosshair([atX, atY]: Point): Mark {
    const bounds = grow(boxBetween(atX, atY, atX, atY), 6);
    const cross = [horizontal(bounds.x, bounds.x + 12, atY), vertical(atX, bounds.y, bounds.y + 12)];
    return {
      shapes: [ellipse([atX, atY], 4.5, 4.5, { ...stroke, fill: wash(0.3) }), lines(cross, stroke)],
      bounds,
    };
  }

  function band(bounds: Box, edges: Point[][], ties: Point[][] = []): Mark {
    const shapes = [
      rectangle(bounds, { fill: wash(0.07) }),
      lines(ties, { stroke: tint(color, 0.35), strokeWidth: 0.8 }),
      lines(edges, { ...stroke, strokeWidth: selected ? 2 : 0.6 }),
    ];
    return { shapes, bounds };
  }

  function truck(sideOn: boolean): Mark {
    const tyre = clamp(fromUS(1.2, "length", units) * pixelsPerUnit(frame.station), 2, 6);
    const [long, wide] = sideOn ? [tyre / 2, tyre] : [tyre, tyre / 2];
    const wheels = footprints
      .flatMap(centresOf)
      .map(([atX, atY]) =>
        rectangle(boxBetween(atX - long, atY - wide, atX + long, atY + wide), { fill: color }),
      );
    const bounds = grow(whole, tyre + 1);
    return { shapes: [rectangle(bounds, { ...stroke, fill: wash(0.12) }), ...wheels], bounds };
  }

  function track(): Mark {
    const { x: left, y: top, width, height } = whole;
    const rails = [0.22, 0.78].map((share) => horizontal(left, left + width, top + share * height));
    return band(
      whole,
      rails,
      pale ? [] : spread(left, left + width, 9).map((tie) => vertical(tie, top, top + height)),
    );
  }

  function centresOf(row: Footprint): Point[] {
    return row.shape === "points" ? row.points.map(({ station }) => [x(station), y(row.setback)]) : [];
  }

  function footprintMarks(footprint: Footprint): Mark[] {
    switch (footprint.shape) {
      case "blanket":
      case "lateral":
        return [];
      case "points":
        return centresOf(footprint).map(crosshair);
      case "rectangle": {
        const bounds = boxOf([footprint.from, footprint.to], [footprint.stationFrom, footprint.stationTo]);
        return [{ shapes: [rectangle(bounds, { ...stroke, fill: wash(0.22) })], bounds }];
      }
      case "line": {
        const { setback } = footprint;
        const bounds = { ...boxOf([setback, setback]), y: y(setback) - 4, height: 8 };
        return [{ shapes: [line(across(setback), { ...stroke, strokeWidth: selected ? 3 : 1.8 })], bounds }];
      }
      case "strip":
      case "ramp":
        return [band(boxOf([footprint.from, footprint.to]), setbacksOf(footprint).map(across))];
    }
  }

  function marksOf(picture: Picture | undefined): Mark[] {
    switch (picture?.of) {
      case "truck":
        return [truck(picture.sideOn)];
      case "track":
        return [track()];
      case "pile":
        return [band(whole, [...new Set(footprints.flatMap(setbacksOf))].map(across))];
      case undefined:
        return footprints.flatMap(footprintMarks);
    }
  }

  const marks = marksOf(pictureOf(load));
  const bounds = boxAround(marks.map((mark) => mark.bounds));
  // A dashed box shows that several parts are one thing.
  const hull = marks.length > 1 ? [rectangle(bounds, { ...stroke, dash: "2 3" })] : [];
  return {
    shapes: [...hull, ...marks.flatMap(({ shapes }) => shapes)],
    bounds,
    local: stations !== undefined,
  };
}
