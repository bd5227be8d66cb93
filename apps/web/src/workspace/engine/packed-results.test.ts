import { calculate } from "@shorebook/calc";
import { usualDesign } from "@shorebook/calc/internal";
import { expect, test } from "vitest";
import { buffersOf, pack, unpack } from "./packed-results.ts";

test("results cross from a worker unchanged", () => {
  const results = calculate(usualDesign({ wall: true }));
  const packed = pack(results);
  const received = unpack(structuredClone(packed, { transfer: buffersOf(packed) }));
  expect(JSON.parse(JSON.stringify(received))).toEqual(JSON.parse(JSON.stringify(results)));
  expect(received.cases[0].points).toBe(received.cases[0].points);
});
