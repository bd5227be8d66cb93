import { calculate, convertDesign } from "@shorebook/calc";
import { usualDesign } from "@shorebook/calc/internal";
import { addUnknownBlock, markedResults } from "@shorebook/calc/testing/marked-results";
import { resultLeaves } from "@shorebook/calc/testing/result-leaves";
import { expect, test } from "vitest";

addUnknownBlock();
const { describeResults } = await import("./describe-results.ts");

test.each(["US", "SI"])("prints every main number in %s, a new block's included", (units) => {
  const design = convertDesign(usualDesign({ wall: true }), units);
  const { results, marks } = markedResults(calculate(design));
  const text = describeResults(design, results).replaceAll(",", "");
  const main = new Set(resultLeaves().flatMap(({ path, shown }) => (shown === "main" ? path : [])));
  expect(marks.filter(({ path, value }) => main.has(path) && !text.includes(String(value)))).toEqual([]);
  expect(text).toContain(
    `Access\n  Pull per length of wall: ${results.access.number} ${units === "US" ? "lb/ft" : "kN/m"}\n`,
  );
});
