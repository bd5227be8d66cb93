import Papa from "papaparse";
import { FileError } from "../../files/file-error.ts";
import { unguardText } from "../../files/text-guard.ts";
import { MAX_COLUMNS, MAX_ROWS, type Sheet, tidyText } from "./workbook.ts";

/** In order of preference: a file with decimal commas has more commas than semicolons. */
const SEPARATORS = ["\t", ";", "|", ","];
const MAX_SECTIONS = 30;

/** Reads CSV and its relatives: semicolons, tabs from a paste, or a Markdown table. */
export function readDelimited(source: string, name: string): Sheet[] {
  const lines = source.replace(/^\uFEFF/, "").split(/\r\n|[\r\n\u2028]/);
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0] ?? "")?.[1];
  // These lines are blanked, not removed, so that rows keep their numbers.
  const text = lines
    .map((line, index) => ((index === 0 && declared) || isMarkdownRule(line) ? "" : line))
    .join("\n");
  const separator = declared ?? chooseSeparator(text);

  const { data, errors } = split(text, separator, MAX_ROWS * 10);
  const unclosed = errors.find(({ type }) => type === "Quotes");
  if (unclosed) {
    throw new FileError(
      `Row ${(unclosed.row ?? 0) + 1} has a quote (") that is not closed where its cell ends. Inside a quoted cell, write a quote twice ("").`,
    );
  }
  const rows = data.map((row) => row.map((cell) => unguardText(tidyText(cell))));
  const filled = withoutEmptyEnd(rows, (row) => row.every((cell) => cell === ""));
  if (filled.length > MAX_ROWS || data.length >= MAX_ROWS * 10) {
    throw new FileError(`The file has more than ${MAX_ROWS} rows, which is the limit.`);
  }
  if (filled.some((row) => row.slice(MAX_COLUMNS).some((cell) => cell !== ""))) {
    throw new FileError(`The file has more than ${MAX_COLUMNS} columns, which is the limit.`);
  }
  return sectionsOf(
    filled.map((row) => row.slice(0, MAX_COLUMNS)),
    name,
  ).map((sheet) => ({ ...sheet, separator }));
}

/** An export has several tables in one file, each under its name in square brackets. Rows keep their numbers. */
function sectionsOf(rows: string[][], name: string): Sheet[] {
  const starts = rows.flatMap(([first = "", ...rest], index) =>
    /^\[[\w ]+\]$/.test(first) && rest.every((cell) => cell === "")
      ? { index, name: first.slice(1, -1) }
      : [],
  );
  if (starts.length < 2 || starts.length > MAX_SECTIONS || starts[0]?.index !== 0) return [{ name, rows }];
  return starts.map(({ index: start, name }, section) => ({
    name,
    rows: rows.slice(0, starts[section + 1]?.index).map((row, index) => (index > start ? row : [])),
  }));
}

function isMarkdownRule(line: string): boolean {
  return (
    /^```\w*$/.test(line.trim()) || (/^[\s|:-]+$/.test(line) && line.includes("|") && line.includes("---"))
  );
}

function split(text: string, separator: string, preview: number): Papa.ParseResult<string[]> {
  // A space after the separator would hide the quote that opens the next cell.
  const tight = separator === "," ? text.replace(/, +(?="[^"\n]+" *(?:,|$))/gm, ",") : text;
  return Papa.parse<string[]>(tight, { delimiter: separator, newline: "\n", preview });
}

/** The separator that gives the most cells that start with a letter in one row: that row is the header. */
function chooseSeparator(text: string): string {
  let best = { separator: ",", score: 1 };
  for (const separator of SEPARATORS) {
    const rows = split(text.slice(0, 100_000), separator, 60).data.filter((row) => row.length > 1);
    const words = (row: string[]): number => row.filter((cell) => /^\s*\p{L}/u.test(cell)).length;
    // A title with many commas is no header, as no other row is as wide.
    const score = Math.max(
      0,
      ...rows.map((row) => {
        const alike = rows.filter((other) => other.length * 2 >= row.length).length;
        return words(row) * Math.min(alike, 3);
      }),
    );
    if (score > best.score) best = { separator, score };
  }
  return best.score > 1 ? best.separator : (SEPARATORS.find((separator) => text.includes(separator)) ?? ",");
}

function withoutEmptyEnd<Item>(items: Item[], isEmpty: (item: Item) => boolean): Item[] {
  return items.slice(0, items.findLastIndex((item) => !isEmpty(item)) + 1);
}
