import Papa from "papaparse";
import writeXlsxFile from "write-excel-file/universal";
import { CONTENT_TYPES, type NamedFile } from "../../files/named-file.ts";
import { guardText } from "../../files/text-guard.ts";
import type { Table, Value } from "./table.ts";

export type SpreadsheetFormat = "csv" | "xlsx";

const HEADING = { fontWeight: "bold", backgroundColor: "#E2E8F0", wrap: true, alignVertical: "top" } as const;
/** In characters. */
const WIDTH = { least: 11, most: 70 };

/** Several tables follow one another, each under its name in square brackets. */
function toCsv(tables: readonly Table[]): Uint8Array<ArrayBuffer> {
  const guard = (value: Value): Value => (typeof value === "string" ? guardText(value) : value);
  const sections = tables.map(({ name, headings, rows }) => {
    const lines = [
      ...(tables.length > 1 ? [[`[${name}]`]] : []),
      ...[headings, ...rows].map((row) => row.map(guard)),
    ];
    // Where Excel splits at semicolons, an unquoted one would start a new cell, and that could be a formula.
    return `${Papa.unparse(lines, { quotes: (value: unknown) => typeof value === "string" && value.includes(";") })}\r\n`;
  });
  // Excel takes a file for UTF-8 only by its byte-order mark.
  return new TextEncoder().encode(`\uFEFF${sections.join("\r\n")}`);
}

async function toXlsx(tables: readonly Table[]): Promise<Uint8Array<ArrayBuffer>> {
  const sheets = tables.map(({ name, headings, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: headings.map((heading, index) => {
      const texts = rows.slice(0, 300).map((row) => (typeof row[index] === "string" ? row[index].length : 0));
      return {
        width: Math.min(WIDTH.most, 2 + Math.max(WIDTH.least, Math.min(heading.length, 26), ...texts)),
      };
    }),
    data: [headings.map((value) => ({ value, ...HEADING })), ...rows],
  }));
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}

/** Numbers are written as numbers, with all their digits, and text stays text. */
export async function writeTables(
  tables: readonly Table[],
  format: SpreadsheetFormat,
  stem: string,
): Promise<NamedFile> {
  return {
    fileName: `${stem}.${format}`,
    contentType: CONTENT_TYPES[format],
    bytes: format === "csv" ? toCsv(tables) : await toXlsx(tables),
  };
}
