import { expect, it } from "vitest";
import { asPad, asStrip } from "./pad.ts";

const outrigger = { id: "o", name: "Outrigger", kind: "POINT", force: 45_000, setback: 3, impact: 1.2 };

it("spreads a point over a pad about the same centre, with the same force", () => {
  expect(asPad({ ...outrigger, station: 10 }, { width: 4, length: 5 }, "US")).toEqual({
    ...{ id: "o", name: "Outrigger", kind: "AREA", impact: 1.2 },
    ...{ pressure: 2250, from: 1, to: 5, stationFrom: 7.5, stationTo: 12.5 },
  });
});

it("spreads a line over a strip", () => {
  const barrier = { id: "b", kind: "LINE", intensity: 600, setback: 1, depth: 2 };
  expect(asStrip(barrier, 2, "US")).toEqual({
    id: "b",
    kind: "STRIP",
    pressure: 300,
    from: 0,
    to: 2,
    depth: 2,
  });
});

it.each([
  [{ width: 7, length: 4 }, /a width over 6 ft would overhang/],
  [{ width: 0, length: 4 }, /width must be more than 0/],
  [{ width: 4, length: NaN }, /length must be more than 0/],
])("refuses the size %o", (size, message) => {
  expect(() => asPad(outrigger, size, "US")).toThrow(message);
});
