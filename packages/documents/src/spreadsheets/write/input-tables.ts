import {
  type Design,
  formatValue,
  groupFor,
  inputsOf,
  isRecord,
  labelOf,
  type LeafField,
  loadCasesOf,
  nameOf,
  unitLabel,
  type UnitSystem,
} from "@shorebook/calc";
import { type Column, inputColumns, type ListName } from "../import/columns.ts";
import { headingOf, type Table, tableOf, type Value } from "./table.ts";

export const TABLE_TITLES: Record<ListName, string> = {
  loads: "Loads",
  layers: "Layers",
  pipes: "Pipes",
  supports: "Supports",
};

export function valueAt(item: unknown, key: string): unknown {
  return key.split(".").reduce((part, step) => (isRecord(part) ? part[step] : undefined), item);
}

function cellOf(field: LeafField, value: unknown, units: UnitSystem): Value {
  if (value === undefined) return null;
  return typeof value === "number" ? value : formatValue(field, value, units);
}

export function columnHeading({ label, field }: Column, units: UnitSystem): string {
  return field.type === "number" ? headingOf(label, field.quantity, units) : label;
}

/** A list in the form that the import reads. It has every column, so that more can be filled in. */
export function listTable(list: ListName, items: readonly unknown[], units: UnitSystem): Table {
  const columns = inputColumns(list).map(
    (column) =>
      [
        columnHeading(column, units),
        (item: unknown) => cellOf(column.field, valueAt(item, column.key), units),
      ] as const,
  );
  return tableOf(TABLE_TITLES[list], items, columns);
}

/** Each input that belongs to no list: the cut, the criteria, the water and the wall. */
export function settingsOf(design: Design): { path: string; label: string; value: Value; unit: string }[] {
  return inputsOf(design).flatMap((place) => {
    const { field, path, value } = place;
    if (value === undefined || /\.\d+(\.|$)/.test(path) || field.type === "list" || field.type === "group")
      return [];
    if (field.type === "variant")
      return { path, label: labelOf(place), value: groupFor(field, value)?.label ?? null, unit: "" };
    const within = path.split(".").length > 2 ? `${path.split(".")[1]}, ${field.label}` : undefined;
    const label = within
      ? `${place.owner}: ${within.charAt(0).toUpperCase()}${within.slice(1)}`
      : labelOf(place);
    return {
      path,
      label,
      value: cellOf(field, value, design.units),
      unit: field.type === "number" ? unitLabel(field.quantity, design.units) : "",
    };
  });
}

function caseTables(design: Design): Table[] {
  if (!design.loadCases?.length) return [];
  const cases = loadCasesOf(design);
  const factors = cases.map((loadCase) => {
    const byLoad = new Map(loadCase.loads.map(({ id, factor = 1 }) => [id, factor]));
    return [
      `Factor in ${nameOf(loadCase)}`,
      ({ id }: { id: string }): Value => byLoad.get(id) ?? null,
    ] as const;
  });
  return [
    tableOf("Load cases", cases, [
      ["Case", nameOf],
      [headingOf("At station", "length", design.units), ({ station }) => station ?? null],
      ["Case id", ({ id }) => id],
    ]),
    tableOf("Load factors", design.loads ?? [], [["Load", nameOf], ["Load id", ({ id }) => id], ...factors]),
  ];
}

/** Every input of a design, as typed. */
export function inputTables(design: Design): Table[] {
  const { units, loads = [], soil, pipes = [], supports = [] } = design;
  return [
    listTable("loads", loads, units),
    listTable("layers", soil?.layers ?? [], units),
    listTable("pipes", pipes, units),
    ...(supports.length > 0 ? [listTable("supports", supports, units)] : []),
    ...caseTables(design),
    tableOf("Settings", settingsOf(design), [
      ["Setting", ({ label }) => label],
      ["Value", ({ value }) => value],
      ["Unit", ({ unit }) => unit || null],
    ]),
  ];
}
