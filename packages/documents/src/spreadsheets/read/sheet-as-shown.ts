import { withFormat } from "./number-format.ts";
import {
  type Cell,
  type CellRange,
  columnLetter,
  MAX_COLUMNS,
  MAX_ROWS,
  type Sheet,
  tidyText,
  UNCALCULATED,
} from "./workbook.ts";
import type { Outline } from "./xlsx-outline.ts";
import { isOn, type Tag, tagsOf } from "./xml-tags.ts";

/** A cell as the sheet's XML has it. */
interface StoredCell {
  row: number;
  column: number;
  type: string | undefined;
  style: number;
  formula: boolean;
  value?: string;
}

const MOST_CELLS_NAMED = 5;

/** "B3", or "B3:D4". */
function rangeOf(reference = ""): CellRange {
  const [first, last = first] = [...reference.matchAll(/([A-Z]{1,3})\$?(\d+)/g)].map(
    ([, letters = "", row]) => ({
      row: Number(row) - 1,
      column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
    }),
  );
  if (!first || !last) throw new RangeError("A cell has no address.");
  return { top: first.row, left: first.column, bottom: last.row, right: last.column };
}

function* storedCells(xml: string): Generator<StoredCell> {
  let cell: StoredCell | undefined;
  // An array formula is written in its first cell alone. By column, this is the last row that one fills.
  const filledTo = new Array<number>(MAX_COLUMNS).fill(-1);
  for (const tag of tagsOf(xml, "c", "f", "v", "extLst")) {
    if (tag.name === "extLst") break;
    if (tag.name === "c") {
      if (cell) yield cell;
      const { top: row, left: column } = rangeOf(tag.attribute("r"));
      const formula = row <= (filledTo[column] ?? -1);
      cell = { row, column, type: tag.attribute("t"), style: Number(tag.attribute("s") ?? 0), formula };
    } else if (cell && tag.name === "v") cell.value = tag.text;
    else if (cell) {
      cell.formula = true;
      if (tag.attribute("t") !== "array") continue;
      const { left, right, bottom } = rangeOf(tag.attribute("ref"));
      filledTo.fill(bottom, left, right + 1);
    }
  }
  if (cell) yield cell;
}

/** In place of a value, programs that cannot calculate store nothing, empty text or 0. */
function isUncalculated({ formula, value, type }: StoredCell, { awaitsCalculation }: Outline): boolean {
  if (!formula) return false;
  if (value === undefined || (value === "" && type !== "str")) return true;
  return awaitsCalculation && Number(value) === 0;
}

function isHidden(tag: Tag, size: string): boolean {
  return isOn(tag, "hidden") || Number(tag.attribute(size)) === 0;
}

function hiddenParts(xml: string): Pick<Sheet, "hiddenRows" | "hiddenColumns"> {
  const [hiddenRows, hiddenColumns] = [new Set<number>(), new Set<number>()];
  let row = 0;
  for (const tag of tagsOf(xml, "row", "col")) {
    if (tag.name === "row") {
      row = Number(tag.attribute("r") ?? row + 1);
      if (isHidden(tag, "ht")) hiddenRows.add(row - 1);
    } else if (isHidden(tag, "width")) {
      const last = Math.min(Number(tag.attribute("max")), MAX_COLUMNS);
      for (let column = Math.max(Number(tag.attribute("min")), 1); column <= last; column++)
        hiddenColumns.add(column - 1);
    }
  }
  return { hiddenRows, hiddenColumns };
}

function staleNotes(addresses: readonly string[]): string[] {
  if (addresses.length === 0) return [];
  const more = addresses.length > MOST_CELLS_NAMED ? " and others" : "";
  return [
    `The workbook was not calculated when it was saved, so the values stored with its formulas may be out of date: ${addresses.slice(0, MOST_CELLS_NAMED).join(", ")}${more}.`,
  ];
}

/**
 * Adds to a sheet's bare values what else Excel shows: errors, units in number formats, and what is hidden or
 * merged. Without it a failed formula would pass for an empty cell, and "12.0 kPa" for 12 psf.
 */
export function asShown(rows: Cell[][], xml: string, outline: Outline): Omit<Sheet, "name"> {
  const stale: string[] = [];
  const put = ({ row, column }: StoredCell, cell: Cell): void => {
    while (rows.length <= row) rows.push([]);
    const cells = rows[row] ?? [];
    while (cells.length < column) cells.push("");
    cells[column] = cell;
  };
  for (const stored of storedCells(xml)) {
    const { row, column, type, style, formula, value } = stored;
    if (row >= MAX_ROWS || column >= MAX_COLUMNS) continue;
    const [cell, format] = [rows[row]?.[column], outline.formats[style]];
    if (isUncalculated(stored, outline)) put(stored, UNCALCULATED);
    else if (type === "e") put(stored, tidyText(value ?? "") || "#VALUE!");
    else {
      if (formula && outline.awaitsCalculation) stale.push(`${columnLetter(column)}${row + 1}`);
      if (typeof cell === "number" && format) put(stored, withFormat(cell, format));
    }
  }
  const merges = [...tagsOf(xml, "mergeCell")].map((tag) => rangeOf(tag.attribute("ref")));
  return { rows, merges, notes: staleNotes(stale), ...hiddenParts(xml) };
}
