import { LOAD_KINDS, starterLayer, starterLoad, starterPipe, type UnitSystem } from "@shorebook/calc";
import type { NamedFile } from "../../files/named-file.ts";
import { type Column, inputColumns } from "../import/columns.ts";
import type { TableName } from "../import/table-import.ts";
import { columnHeading, listTable } from "./input-tables.ts";
import { type Table, tableOf } from "./table.ts";
import { type SpreadsheetFormat, writeTables } from "./write-tables.ts";

function samplesOf(table: TableName, units: UnitSystem): object[] {
  const items = {
    loads: () => LOAD_KINDS.map((kind) => starterLoad(kind, kind, units)),
    layers: () => [starterLayer(units)],
    pipes: () => (["TRENCH", "EMBANKMENT"] as const).map((kind) => starterPipe(kind, units, kind)),
  }[table]();
  // A row cannot hold a list, so a kind that needs one has no sample.
  return items
    .filter((item) => !Object.values(item).some(Array.isArray))
    .map((item) => ({
      ...item,
      id: undefined,
      name: `Sample ${item.id?.toLowerCase().replace("_", " ") ?? "layer"}`,
    }));
}

function guideTo(table: TableName, units: UnitSystem): Table {
  const columns = inputColumns(table);
  const kinds = columns.flatMap(({ field }) =>
    field.key === "kind" && field.type === "choice" ? field.choices : [],
  );
  const neededBy = (column: Column): string =>
    column.required
      ? "Every row"
      : kinds
          .flatMap(({ value, label }) => (column.key !== "id" && column.kinds?.get(value) ? label : []))
          .join(", ");
  return tableOf("Guide", columns, [
    ["Column", (column) => columnHeading(column, units)],
    ["Meaning", ({ field }) => field.help],
    ["Needed by", neededBy],
    [
      "Choices",
      ({ field }) =>
        field.type === "choice"
          ? field.choices.map(({ label }) => label).join("; ")
          : field.type === "flag"
            ? "yes; no"
            : null,
    ],
  ]);
}

/** A table to fill in, with a sample row of each kind. A workbook also has a guide to the columns. */
export function templateFile(
  table: TableName,
  units: UnitSystem,
  format: SpreadsheetFormat,
): Promise<NamedFile> {
  const samples = listTable(table, samplesOf(table, units), units);
  return writeTables(
    format === "csv" ? [samples] : [samples, guideTo(table, units)],
    format,
    `shorebook-${table}-${units.toLowerCase()}`,
  );
}
