import { isLabelled, type Sheet } from "../read/workbook.ts";
import { markShownBy, type NumberStyle } from "./cells.ts";
import type { DataRow } from "./data-rows.ts";
import type { MatchedColumn } from "./header.ts";
import { systemOf } from "./headings.ts";
import type { ImportOptions } from "./table-import.ts";

function onlyOne<Value>(values: (Value | undefined)[]): { only: Value | null; mixed: boolean } {
  const [first, second] = new Set(values.filter((value) => value !== undefined));
  return { only: second === undefined ? (first ?? null) : null, mixed: second !== undefined };
}

/** Works out the decimal mark from the numbers that can be read only one way. */
export function numberStyleOf(
  rows: readonly DataRow[],
  columns: readonly MatchedColumn[],
  { separator }: Sheet,
  { units, decimal }: ImportOptions,
): NumberStyle {
  const numeric = columns.filter(({ column }) => column?.field.type === "number");
  const cells = rows.flatMap(({ cells }) => numeric.map(({ index }) => cells[index]));
  const marks = onlyOne(cells.filter((cell) => typeof cell === "string").map(markShownBy));
  const stated = [
    ...numeric.map(({ unit }) => unit ?? ""),
    ...cells.filter(isLabelled).map(({ after }) => after),
  ];
  const statedUnits = onlyOne(stated.map(systemOf)).only;
  // Semicolons come from the locales that write 1.250 for a thousand and more. Metric tables come from any.
  const anyLocale = separator === ";" || marks.mixed;
  const metric = (statedUnits ?? units) === "SI";
  return {
    units,
    statedUnits,
    decimal: decimal ?? marks.only,
    doubtful: anyLocale ? [".", ","] : metric ? [","] : [],
  };
}
