import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calculate, solvePipeLimit, tryCalculate } from "../../index.ts";
import { seeded } from "../../testing/seeded.ts";

const US = { format: "shorebook.design/1", units: "US" };
const sewer = {
  id: "sewer",
  insideDiameter: 24,
  cover: 3,
  unitWeight: 120,
  installation: { kind: "TRENCH", width: 3.5, backfill: "SAND_AND_GRAVEL" },
  bedding: "CLASS_B",
  strengthClass: "IV",
  setback: 20,
};
const site = (loads, pipe, rest) => ({ ...US, loads, pipes: [{ ...sewer, ...pipe }], ...rest });
const checkOf = (design, suffix = "") =>
  calculate(design).checks.find(({ id }) => id === `pipe:sewer${suffix}`);
const unproven = (words) => ({
  status: "NOT_CHECKED",
  utilization: null,
  reason: expect.stringMatching(words),
});
const wheel = (force, setback = 20) => ({ id: "wheel", kind: "POINT", force, setback });
const road = { id: "road", kind: "TRAFFIC", from: 8, to: 32 };

describe("while its new fill is placed", () => {
  test("a pipe fails under a load that the finished fill would spread", () => {
    const design = site([wheel(80_000)], { newFill: { height: 8 } });
    const bare = checkOf(site([wheel(80_000)]));
    expect(checkOf(design).status).toBe("PASS");
    expect(checkOf(design, ":filling")).toMatchObject({
      status: "FAIL",
      demand: bare.demand,
      stage: "With no new fill in place",
    });
    expect(calculate(design).pipes[0].lowestClass).toBe("V");
  });

  test("it passes with the loads kept off the first lifts", () => {
    const kept = (loadedFrom) => site([wheel(80_000)], { newFill: { height: 8, loadedFrom } });
    expect(checkOf(kept(3), ":filling").status).toBe("PASS");
    expect(calculate(kept(3)).warnings).toMatchObject([{ code: "LOADS_KEPT_OFF" }]);
    expect(tryCalculate(kept(9)).errors).toMatchObject([{ path: "pipes.0.newFill.loadedFrom" }]);
  });

  test("there is no such check without fill, or without loads", () => {
    expect(checkOf(site([wheel(80_000)]), ":filling")).toBeUndefined();
    expect(checkOf(site([], { newFill: { height: 8 } }), ":filling")).toBeUndefined();
  });

  test("the worst height is found to within 0.1% of a sweep", async () => {
    const between = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => tenths / 10);
    const arbitraries = [between(0, 5), between(1, 14), between(20, 400), between(20, 27)];
    await fc.assert(
      fc.property(...arbitraries, (cover, height, kips, setback) => {
        const under = (fill) => site([wheel(1000 * kips, setback)], { cover, newFill: { height: fill } });
        const swept = Array.from({ length: 21 }, (_, index) => checkOf(under((height * index) / 20)).demand);
        expect(checkOf(under(height), ":filling").demand).toBeGreaterThan(0.999 * Math.max(...swept));
      }),
      seeded(15),
    );
  });
});

describe("a road", () => {
  const surfaceLoad = (loads, pipe) => calculate(site(loads, pipe)).pipes[0].surfaceLoad;

  test("puts a moving truck's wheels over a shallow pipe", () => {
    const truck = { id: "truck", kind: "TRUCK", setback: 20, impact: 1 + 0.33 * (1 - 3 / 8) };
    expect(surfaceLoad([road]) / surfaceLoad([truck])).toBeCloseTo(1, 3);
    expect(surfaceLoad([{ ...road, impact: 1.1 }])).toBeCloseTo(surfaceLoad([road]), 9);
  });

  test("keeps its wheels on the road", () => {
    const truck = { id: "truck", kind: "TRUCK", setback: 23, impact: 1 + 0.33 * (1 - 3 / 8) };
    const strip = { ...road, kind: "STRIP", pressure: 300, from: 23 };
    const greater = Math.max(surfaceLoad([truck]), surfaceLoad([strip]));
    expect(surfaceLoad([{ ...road, from: 23 }]) / greater).toBeCloseTo(1, 3);
  });

  test("loads a pipe beside it no more for being a little narrower than a truck", () => {
    const [lane, narrower] = [29, 28.99].map((to) => surfaceLoad([{ ...road, from: 23, to }]));
    expect(narrower / lane).toBeCloseTo(1, 3);
  });

  test("is its 300 psf over a deep one", () => {
    const strip = { ...road, kind: "STRIP", pressure: 300 };
    expect(surfaceLoad([road], { cover: 12 })).toBe(surfaceLoad([strip], { cover: 12 }));
  });

  test("that alternate traffic stands for could be over the pipe", () => {
    const alternate = [{ id: "traffic", kind: "ALTERNATE_TRAFFIC" }];
    const weak = { cover: 2, strengthClass: "I" };
    expect(checkOf(site([road], weak)).status).toBe("FAIL");
    expect(checkOf(site(alternate, weak))).toMatchObject(unproven(/where the wheels run/));
    expect(checkOf(site(alternate)).status).toBe("PASS");
  });
});

describe("a pipe with no setback", () => {
  const mat = (pressure) => [
    { id: "mat", kind: "AREA", pressure, from: 16, to: 24, stationFrom: 40, stationTo: 48 },
  ];
  const unplaced = { setback: undefined };

  test("is not passed where it would fail under the loads", () => {
    expect(checkOf(site(mat(4000))).status).toBe("FAIL");
    expect(checkOf(site(mat(4000), unplaced))).toMatchObject(unproven(/where the pipe lies/));
  });

  test("gets the most fill for a pipe clear of the loads, and is told so", () => {
    const question = { pipeId: "sewer", vary: "FILL_HEIGHT" };
    const answer = solvePipeLimit(site(mat(4000), unplaced), question);
    expect(answer.value).toBe(solvePipeLimit(site([], unplaced), question).value);
    expect(answer.message).toContain("only if it lies clear");
    expect(checkOf(answer.design).status).toBe("NOT_CHECKED");
  });

  test("passes where it would hold anywhere, or is said to be clear of them", () => {
    expect(checkOf(site(mat(500), unplaced)).status).toBe("PASS");
    const { checks, warnings } = calculate(
      site(mat(4000), { ...unplaced, clearOfLoads: true }, { excavation: { depth: 9 } }),
    );
    expect([checks[0].status, warnings]).toEqual(["PASS", []]);
  });
});

test.each([
  ["in the cut", { setback: -4 }, unproven(/exposes/)],
  ["through the wall", { setback: 1 }, unproven(/exposes/)],
  ["under the floor", { setback: -4, cover: 15 }, unproven(/under the floor/)],
  ["beyond the far wall", { setback: -12 }, { status: "PASS" }],
])("a pipe %s", (_where, pipe, verdict) => {
  expect(checkOf(site([], pipe, { excavation: { depth: 12, width: 8 } }))).toMatchObject(verdict);
});

test("a wheel on less than 2 ft of cover is not passed, unless it stands well aside", () => {
  expect(checkOf(site([wheel(4000)], { cover: 1 }))).toMatchObject(unproven(/less than 2 ft of cover/));
  expect(checkOf(site([wheel(4000, 26)], { cover: 1 })).status).toBe("PASS");
  const filled = site([wheel(4000)], { cover: 1, newFill: { height: 3 } });
  expect([checkOf(filled).status, checkOf(filled, ":filling").status]).toEqual(["PASS", "NOT_CHECKED"]);
});

test("no step is said to be given by the engineer where nothing was", () => {
  const { steps } = calculate(site([road], { newFill: { height: 8 } })).pipes[0];
  expect(steps.some(({ title }) => title.includes("in an embankment. Settlement ratio"))).toBe(true);
  expect(steps.filter(({ citation, formula }) => /given/i.test(citation + formula))).toEqual([]);
});

test.each([
  ["a track", [{ id: "track", kind: "RAILROAD", setback: 20 }], {}],
  ["a wheel that it may lie under", [wheel(4000)], { setback: undefined }],
  ["alternate traffic", [{ id: "traffic", kind: "ALTERNATE_TRAFFIC" }], {}],
])("a pipe with 1 ft of cover is not passed under %s", (_name, loads, pipe) => {
  const design = site(loads, { cover: 1, strengthClass: undefined, dLoad: 8000, ...pipe });
  expect(checkOf(design)).toMatchObject(unproven(/less than 2 ft of cover/));
});

test("a pipe is not passed with a footing through it", () => {
  const footing = (depth, from) => [
    { id: "footing", kind: "STRIP", pressure: 4000, from, to: from + 6, depth },
  ];
  expect(checkOf(site(footing(3.1, 17)))).toMatchObject(unproven(/runs through it/));
  expect(checkOf(site(footing(3.1, 22))).status).toBe("PASS");
});

test("a truck with no impact does not pass a pipe that it would crack when moving", () => {
  const truck = (impact) => [{ id: "truck", kind: "TRUCK", setback: 20, impact }];
  const dLoad = 1.05 * checkOf(site(truck(1))).demand;
  const pipe = { strengthClass: undefined, dLoad };
  expect(checkOf(site(truck(1), pipe)).status).toBe("PASS");
  expect(checkOf(site(truck(1.2), pipe)).status).toBe("FAIL");
  expect(checkOf(site(truck(undefined), pipe))).toMatchObject(unproven(/standing still/));
});
