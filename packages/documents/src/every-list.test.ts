import { calculate, LOAD_KINDS } from "@shorebook/calc";
import { inputsOf, isInItem, valueAt } from "@shorebook/calc/internal";
import { designWithEveryList } from "@shorebook/calc/testing/every-list";
import { describe, expect, it } from "vitest";
import { composePackage } from "./package/compose-package.ts";
import { inputTables } from "./spreadsheets/write/input-tables.ts";

/** A design in which each number of each list's items is unlike any other, and those numbers by their paths. */
function marked(units) {
  const design = designWithEveryList(units);
  const inputs = inputsOf(design).filter(({ path, value }) => isInItem(path) && typeof value === "number");
  const numbers = inputs.map(({ path, field, value }, index) => {
    const mark = Number((value + 0.0001 * (index + 1)).toFixed(4));
    valueAt(design, path.slice(0, -field.key.length - 1))[field.key] = mark;
    return { path, mark };
  });
  expect(numbers.length).toBeGreaterThan(LOAD_KINDS.length);
  return { design, numbers };
}

describe.each(["US", "SI"])("each number of each list, in %s units", (units) => {
  it("reaches the spreadsheet, on sheets that a workbook can name", () => {
    const { design, numbers } = marked(units);
    const tables = inputTables(design);
    const cells = tables.flatMap(({ rows }) => rows.flat());
    expect(numbers.filter(({ mark }) => !cells.includes(mark))).toEqual([]);
    const names = tables.map(({ name }) => name);
    expect(names).toEqual([...new Set(names)].filter((name) => name.length <= 31));
  });

  it("reaches the PDF's tables", () => {
    const { design, numbers } = marked(units);
    const record = {
      designName: "All",
      document: design,
      results: calculate(design),
      printedAt: "2026-03-14T10:00:00Z",
    };
    const text = JSON.stringify(composePackage(record, "letter").blocks.flatMap(({ rows = [] }) => rows));
    // The package prints seven digits.
    const isPrinted = (mark) =>
      text.replaceAll(/(?<=\d),(?=\d{3})/g, "").includes(String(Number(mark.toPrecision(7))));
    expect(numbers.filter(({ mark }) => !isPrinted(mark))).toEqual([]);
  });
});
