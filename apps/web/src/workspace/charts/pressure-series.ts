import { type CaseResults, nameOf, type PressurePoint } from "@shorebook/calc";
import { type Calculated, ENVELOPE_POINT, PRESSURE_POINT, resultBlocks } from "@shorebook/calc/internal";
import { COLORS, loadColor, type Subject } from "@shorebook/drawing";
import type { Series } from "./depth-chart.tsx";

/** One curve of the pressure diagram, which is also one column of the table of values. */
export interface PressureSeries extends Omit<Series, "onSelect" | "faded"> {
  /** Also the result that the engine's steps arrive at, but for `envelope` and `minimum`. */
  key: string;
  name: string;
  subject?: Subject;
}

/** Loads whose colours repeat are still told apart, and by more than colour. */
const LOAD_DASHES = [undefined, "6 2", "2 2", "7 2 2 2", "10 3"];

/** The loads first, then the sums. With `surchargeOnly`, the soil and water are left out, and so are the totals. */
export function pressureSeries(
  { design, results }: Calculated,
  loadCase: CaseResults,
  surchargeOnly = false,
): PressureSeries[] {
  const { points } = loadCase;
  const { fields } = PRESSURE_POINT;
  const along = (value: (point: PressurePoint) => number): Series["points"] =>
    points.map((point) => ({ depth: point.depth, value: value(point) }));
  const places = new Map(design.loads?.map((load, index) => [load.id, { load, index }]));

  const loads = (points[0]?.loads ?? []).map(({ id }, column): PressureSeries => {
    const { load = { id }, index = column } = places.get(id) ?? {};
    return {
      key: `loads.${id}`,
      name: nameOf(load),
      subject: { kind: "load", id },
      color: loadColor(index),
      width: 1.25,
      dash: LOAD_DASHES[index % LOAD_DASHES.length],
      points: along((point) => point.loads[column]?.pressure ?? 0),
    };
  });

  const { minimum, envelope } = results;
  const floor: PressureSeries | null = minimum && {
    key: "minimum",
    name: resultBlocks.minimum.label,
    color: COLORS.line,
    width: 1.25,
    dash: "1 3",
    points: points
      .map(({ depth }, index) => {
        const within =
          depth < minimum.depth || (depth === minimum.depth && points[index - 1]?.depth !== depth);
        return { depth, value: within ? minimum.pressure : 0 };
      })
      .filter(({ value }) => value > 0),
  };
  const surcharge: PressureSeries = {
    key: "surcharge",
    name: fields.surcharge.label,
    color: surchargeOnly ? COLORS.ink : COLORS.note,
    width: surchargeOnly ? 2.25 : 1.5,
    filled: surchargeOnly,
    points: along((point) => point.surcharge),
  };
  const surcharges = [...loads, ...(floor ? [floor] : []), surcharge];
  if (surchargeOnly) return surcharges;

  const ground: PressureSeries[] = [
    {
      key: "soil",
      name: fields.soil.label,
      color: COLORS.earth,
      width: 1.5,
      dash: "8 3",
      points: along((point) => point.soil),
    },
    {
      key: "water",
      name: fields.water.label,
      subject: { kind: "water", id: "behind" },
      color: COLORS.water,
      width: 1.5,
      dash: "4 2",
      points: along((point) => point.water),
    },
  ];
  const differs = envelope.points.some(({ total }, index) => total !== points[index]?.total);
  const total: PressureSeries = {
    key: "total",
    name: `${fields.total.label} of this case`,
    color: COLORS.accent,
    width: 1.5,
    points: along((point) => point.total),
  };
  return [
    ...surcharges,
    ...ground.filter((series) => series.points.some(({ value }) => value !== 0)),
    ...(differs || results.cases.length > 1 ? [total] : []),
    {
      key: "envelope",
      name: ENVELOPE_POINT.fields.total.label,
      color: COLORS.ink,
      width: 2.25,
      filled: true,
      points: envelope.points.map(({ depth, total }) => ({ depth, value: total })),
    },
  ];
}
