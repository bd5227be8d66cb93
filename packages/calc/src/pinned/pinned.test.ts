// These expected values do come from the engine. They show that it has not changed, not that it is right.
import { describe, expect, test } from "vitest";
import { calculate, ENGINE_VERSION } from "../index.ts";
import { movedBlocks, PINNED_DESIGNS, pinOf, readPins } from "./pin.ts";

const pins = readPins();

test("every design is pinned to this version of the engine", () => {
  expect(pins.engine, "Run `npm run pin`.").toBe(ENGINE_VERSION);
  expect(Object.keys(pins.designs), "Run `npm run pin`.").toEqual(Object.keys(PINNED_DESIGNS));
});

test.each(Object.entries(pins.designs))("%s has its pinned results", (name, pinned) => {
  const pin = pinOf(calculate(PINNED_DESIGNS[name]));
  const remedy = "If the change is meant, raise ENGINE_VERSION and run `npm run pin`.";
  expect(pin.checks, remedy).toEqual(pinned.checks);
  expect(movedBlocks(pinned, pin), remedy).toEqual([]);
});

describe("a pin", () => {
  const results = calculate(PINNED_DESIGNS["usual with wall"]);
  const movedBy = (change) => {
    const changed = structuredClone(results);
    change(changed);
    return movedBlocks(pinOf(results), pinOf(changed));
  };

  test.each([
    ["one number, in its sixth digit", ({ wall }) => (wall.diagrams[0].points[9].moment *= 1 + 1e-5)],
    ["a word", ({ wall }) => (wall.steps[0].title += "s")],
    ["a swap", ({ wall }) => Object.assign(wall, { maxMoment: wall.maxShear, maxShear: wall.maxMoment })],
    ["a number that is lost", ({ wall }) => (wall.maxMoment = null)],
    ["a block that is lost", (changed) => delete changed.wall],
  ])("shows %s", (_, change) => expect(movedBy(change)).toEqual(["wall"]));

  test("overlooks rounding", () => {
    expect(movedBy(({ wall }) => (wall.maxMoment *= 1 + 1e-13))).toEqual([]);
  });
});
