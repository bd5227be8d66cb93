import { tryCalculate } from "@shorebook/calc";
import { usualDesign } from "@shorebook/calc/internal";
import { expect, it } from "vitest";
import { firstResultDifference } from "./compare-results.ts";

/** 1,000 lb/ft at 4 ft from a 10 ft wall. At 6 ft down, Caltrans Eq. 4-68 gives 100 × 0.2 × 0.6 / 0.52² psf. */
const footing = tryCalculate(
  {
    format: "shorebook.design/1",
    units: "US",
    excavation: { depth: 10 },
    loads: [{ id: "footing", name: "Footing", kind: "LINE", intensity: 1000, setback: 4 }],
  },
  { depths: [6] },
);
const wall = tryCalculate(usualDesign({ wall: true }));

function differenceAfter(alter, sameEngine, calculated = wall) {
  const stored = JSON.parse(JSON.stringify(calculated.results));
  alter(stored);
  return firstResultDifference(stored, calculated, { sameEngine });
}

it.each([
  ["nothing", () => {}],
  ["wording", (stored) => (stored.checks[0].title = "Another title")],
  ["the working of a case", (stored) => (stored.cases[0].steps = [])],
  ["the last digits", (stored) => (stored.wall.maxMoment *= 1 + 5e-7)],
])("passes over %s", (_what, alter) => {
  for (const sameEngine of [true, false]) expect(differenceAfter(alter, sameEngine)).toBeNull();
});

it.each([
  ["lack a block", (stored) => delete stored.wall, "Wall is stored as absent"],
  ["lack a field", ({ pipes }) => delete pipes[0].totalLoad, "Total load is stored as absent"],
  ["lack a list", (stored) => delete stored.wall.stages, "Wall stages is stored as absent"],
  [
    "order its stages otherwise",
    ({ wall }) => wall.stages.reverse(),
    "stored as number 2 in its list, and recalculates as number 1",
  ],
  ["order a point's loads otherwise", ({ cases }) => cases[0].points[1].loads.reverse(), "in its list"],
  [
    "cover other things",
    (stored) => Object.assign(stored, { engine: "0.9.0", notChecked: [] }),
    "Not checked here is stored as a list of 0",
  ],
  ["have other steps for the soil", (stored) => stored.soilSteps.pop(), "Soil and water is stored as a list"],
  ["have another number in one", ({ soilSteps }) => (soilSteps[0].value = 7), "is stored as 7 psf"],
  ["have another unit in one", ({ soilSteps }) => (soilSteps[0].unit = "kPa"), 'is stored as "kPa"'],
])("only another engine may %s", (_what, alter, words) => {
  expect(differenceAfter(alter, false)).toBeNull();
  expect(differenceAfter(alter, true)).toContain(words);
});

const [{ title }] = wall.results.checks;

it.each([
  [(stored) => stored.checks.shift(), `Checks › ${title} is stored as absent, and recalculates as present.`],
  [
    (stored) => stored.checks.push({ ...stored.checks[0], title: "Twice" }),
    "Checks › Twice is stored as present, and recalculates as absent.",
  ],
  [(stored) => (stored.checks[0].status = "NOT_CHECKED"), `${title} › Status is stored as "Not checked"`],
  [(stored) => (stored.checks[0].unit = "kN"), `${title} › Unit is stored as "kN"`],
  [(stored) => (stored.wall = null), "Wall is stored as absent, and recalculates as present."],
  [(stored) => (stored.wall.maxMoment = null), "Wall › Greatest moment is stored as absent"],
  [(stored) => (stored.wall.maxMoment *= 1 + 2e-6), "Wall › Greatest moment is stored as"],
  [(stored) => (stored.envelope.points = []), "Envelope is stored as a list of 0"],
  [(stored) => (stored.wall.id = "first"), 'Wall › Id is stored as "first"'],
  [(stored) => (stored.pipes = [7]), "Pipes is stored as 7"],
  [(stored) => (stored.approved = true), "approved is stored as true, and recalculates as absent."],
])("finds a difference (%#)", (alter, words) => {
  for (const sameEngine of [true, false]) expect(differenceAfter(alter, sameEngine)).toContain(words);
});

it("words a number with its labels, its unit and enough digits to differ", () => {
  expect(
    differenceAfter(({ cases }) => (cases[0].points[0].loads[0].pressure = 44.3791), true, footing),
  ).toBe(
    "Cases › All loads › Pressures › Point 1 › Pressure of each load › Footing › Pressure is stored as 44.3791 psf, and recalculates as 44.3787 psf.",
  );
});
