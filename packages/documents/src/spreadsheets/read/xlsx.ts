import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { FileError } from "../../files/file-error.ts";
import { inMegabytes, MAX_UNPACKED_BYTES } from "../../files/file-size.ts";
import { asShown } from "./sheet-as-shown.ts";
import { columnLetter, MAX_COLUMNS, MAX_ROWS, tidyText, type Cell, type Workbook } from "./workbook.ts";
import { outlineOf } from "./xlsx-outline.ts";

export async function readXlsx(bytes: Uint8Array): Promise<Workbook> {
  try {
    const parts = unpack(bytes);
    const xmlAt = (path: string): string => strFromU8(parts[path] ?? new Uint8Array());
    const outline = outlineOf(xmlAt);
    const tabs = outline.tabs.map((tab) => ({ ...tab, xml: xmlAt(tab.path) }));
    for (const { xml } of tabs) checkExtent(xml);
    // The reader fails on a tab that holds a chart.
    parts["xl/workbook.xml"] = strToU8(outline.tabsAlone);
    const read = await readXlsxFile(new Uint8Array(zipSync(parts, { level: 0 })).buffer);
    return {
      sheets: read.map(({ sheet, data }, index) => ({
        name: tidyText(sheet),
        hidden: tabs[index]?.hidden ?? false,
        ...asShown(
          data.map((row) => row.map(toCell)),
          tabs[index]?.xml ?? "",
          outline,
        ),
      })),
      notes: [],
    };
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError("The workbook is damaged or cut short. Open it in Excel and save it again.", {
      cause: error,
    });
  }
}

/** Each part is inflated into a buffer of its declared size, so a false size cannot get round the limit. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let total = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      total += Math.max(size, originalSize);
      if (total > MAX_UNPACKED_BYTES) {
        throw new FileError(
          `The workbook unpacks to more than ${inMegabytes(MAX_UNPACKED_BYTES)}, which is the limit.`,
        );
      }
      return /\.(xml|rels)$/.test(name);
    },
  });
  if (!Object.hasOwn(parts, "xl/workbook.xml")) {
    throw new FileError("This is not an XLSX workbook. Save the table as XLSX or CSV.");
  }
  return parts;
}

/** The reader pads every row to the farthest filled cell, so one stray cell could take gigabytes. */
function checkExtent(xml: string): void {
  for (const [, letters = "", row = ""] of xml.matchAll(
    /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>/g,
  )) {
    const last = columnLetter(MAX_COLUMNS - 1);
    if (Number(row) > MAX_ROWS || letters.length > last.length || letters.padStart(last.length) > last) {
      throw new FileError(
        `Cell ${letters.slice(0, 5)}${row.slice(0, 9)} is filled, and the limit is ${MAX_ROWS} rows and ${MAX_COLUMNS} columns. Copy the table to a new workbook.`,
      );
    }
  }
  if (/<(?:\w+:)?row\s[^<>]*?\br=["'](?!\d{1,6}["']|10\d{5}["'])/.test(xml))
    throw new RangeError("Row number");
}

function toCell(value: unknown): Cell {
  if (typeof value === "number" || typeof value === "boolean" || value instanceof Date) return value;
  return typeof value === "string" ? tidyText(value) : "";
}
