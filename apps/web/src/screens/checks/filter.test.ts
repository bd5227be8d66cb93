import { expect, test } from "vitest";
import { addressOf, NO_FILTER, parseUtilization, readFilter } from "./filter.ts";

test("a filter survives the trip through the address, which leaves out what is usual", () => {
  const filter = { revision: "approved", verdict: "fail", min: "90%", project: "project_1", order: "lowest" };
  expect(readFilter(new URL(addressOf(filter), "https://example.com").searchParams)).toEqual(filter);
  expect(addressOf(NO_FILTER)).toBe("/checks");
});

test.each([
  ["0.9", 0.9],
  ["0,9", 0.9],
  [".75", 0.75],
  [" 90 % ", 0.9],
  ["1.", 1],
  ["", null],
  ["-1", undefined],
  ["1e3", undefined],
  ["0.9.1", undefined],
  ["high", undefined],
])("the utilization %j is %s", (text, value) => {
  expect(parseUtilization(text)).toBe(value);
});
