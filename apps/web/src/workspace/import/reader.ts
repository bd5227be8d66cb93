import type * as Spreadsheets from "@shorebook/documents/spreadsheets";

export type Reader = typeof Spreadsheets;

/** The spreadsheet code is large and seldom needed, so it is fetched when it first is. */
export function loadReader(): Promise<Reader> {
  return import("@shorebook/documents/spreadsheets");
}
