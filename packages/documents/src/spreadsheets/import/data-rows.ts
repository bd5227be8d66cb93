import { type Cell, cellText, columnLetter, isFormulaError, type Sheet, tidyText } from "../read/workbook.ts";
import { isFilled } from "./header.ts";
import { quote, type Report, rowList } from "./report.ts";
import type { ImportOptions } from "./table-import.ts";

export interface DataRow {
  /** Counted from 1. */
  row: number;
  cells: Cell[];
}

const TOTAL = /^(grand |sub-?)?(totals?|sum):?$/i;
const REMARK =
  /^(#|\/\/|\*|(notes?|source|prepared|generated|exported|printed|page|end of)\b|\(?\d+ (rows?|records?)\b)/i;

function contentOf(cells: readonly Cell[]): string {
  return cells.filter(isFilled).map(cellText).join(", ");
}

/** Why a row below the headings is not an item, if it plainly is not. */
function reasonToSkip(cells: readonly Cell[], headings: string): string | undefined {
  const [first, ...rest] = cells.filter(isFilled).map(cellText);
  if (contentOf(cells) === headings) return "repeats the headings";
  if (TOTAL.test(first ?? "") && rest.every((text) => /^[\d.,-]/.test(text) || isFormulaError(text)))
    return "is a total";
  if ([first, ...rest].every((text) => /^[-=_+ ]+$/.test(text ?? ""))) return "is a rule";
  return REMARK.test(first ?? "") && !isFormulaError(first) && rest.length === 0 ? "is a remark" : undefined;
}

/** The rows that hold items. Every other filled row gets a note. */
export function dataRows({ rows }: Sheet, headerRow: number, firstRow: number, report: Report): DataRow[] {
  const headings = contentOf(rows[headerRow - 1] ?? []);
  return rows.flatMap((cells, index) => {
    if (!cells.some(isFilled) || (index >= headerRow - 1 && index < firstRow)) return [];
    const reason = index < firstRow ? "is above the headings" : reasonToSkip(cells, headings);
    if (!reason) return { row: index + 1, cells };
    report.note(`Row ${index + 1} ${reason}, and was left out: ${quote(contentOf(cells))}.`);
    return [];
  });
}

/** Excel keeps a merged cell's value in its first row alone, and shows it beside them all. */
export function withMergedCells(
  rows: readonly DataRow[],
  { merges = [] }: Sheet,
  columns: readonly number[],
  report: Report,
): DataRow[] {
  const filled = new Map(rows.map(({ row, cells }) => [row, [...cells]]));
  for (const { top, bottom, left } of merges) {
    const value = filled.get(top + 1)?.[left];
    if (value === undefined || value === "" || !columns.includes(left)) continue;
    const below = [...filled].filter(
      ([row, cells]) => row > top + 1 && row <= bottom + 1 && !isFilled(cells[left]),
    );
    for (const [, cells] of below) cells[left] = value;
    if (below.length > 0) {
      const others = rowList(below.map(([row]) => row));
      report.note(
        `${columnLetter(left)}${top + 1} is a merged cell, so its value was read in ${others} too.`,
      );
    }
  }
  return [...filled].map(([row, cells]) => ({ row, cells }));
}

/** A row's cells, with what the user typed in place of the file's. */
export function corrected({ row, cells }: DataRow, { corrections }: ImportOptions): DataRow {
  const typed = corrections?.[row];
  if (!typed) return { row, cells };
  const width = Math.max(cells.length, ...Object.keys(typed).map((index) => Number(index) + 1));
  const next = Array.from({ length: width }, (_, index) => {
    const text = typed[index];
    return text === undefined ? (cells[index] ?? "") : tidyText(text);
  });
  // Clearing the last cell mends a row that a stray comma had made too long.
  return { row, cells: typed[width - 1]?.trim() === "" ? next.slice(0, -1) : next };
}

/** An unquoted 1,250 makes its row longer than the others, and moves every later value one column on. */
export function reportSplitNumbers(
  { rows: all, separator }: Sheet,
  headerRow: number,
  rows: readonly DataRow[],
  report: Report,
): void {
  if (separator !== "," || headerRow === 0) return;
  const shortest = rows.length > 1 ? Math.min(...rows.map(({ cells }) => cells.length)) : 0;
  const usual = Math.max(all[headerRow - 1]?.length ?? 0, shortest);
  for (const { row, cells } of rows) {
    if (cells.length <= usual || !/(^|,)-?\d+,\d/.test(cells.join(","))) continue;
    const message = `It has ${cells.length} cells where the table has ${usual}, so a number may have been split at a comma. Remove that comma, or put quotes round the number.`;
    report.problem({ row, column: null, message });
  }
}
