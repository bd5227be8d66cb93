import { expect, test } from "vitest";
import { difference, signed } from "./difference.ts";
import { envelopeBands } from "./envelope-bands.ts";

test("the shading changes sides exactly where the envelopes cross", () => {
  // 100 + 10z and 130 + 0z meet at z = 3.
  const bands = envelopeBands([
    { depth: 0, before: 100, after: 130 },
    { depth: 12, before: 220, after: 130 },
  ]);
  expect(bands.map(({ depth, rise, fall }) => ({ depth, rise, fall }))).toEqual([
    { depth: 0, rise: [100, 130], fall: [100, 100] },
    { depth: 3, rise: [130, 130], fall: [130, 130] },
    { depth: 12, rise: [220, 220], fall: [130, 220] },
  ]);
});

test("all the pressure on a deepened cut is a rise", () => {
  const [point] = envelopeBands([{ depth: 22, before: null, after: 900 }]);
  expect(point).toMatchObject({ before: null, rise: [0, 900], fall: [0, 0] });
});

test.each([
  [5000, 6250.4, "+1,250"],
  [0.9, 0.875, "−0.025"],
  [0.1 + 0.2, 0.3, "0"],
])("from %d to %d reads %s", (before, after, text) => {
  expect(signed(difference(before, after))).toBe(text);
});
