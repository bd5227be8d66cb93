import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calculate } from "../../engine/calculate.ts";
import { integral } from "../../testing/quadrature.ts";
import { between, load, pipe, several } from "../../testing/random-designs.ts";
import { seeded } from "../../testing/seeded.ts";

const sewer = {
  id: "sewer",
  insideDiameter: 36,
  cover: 5,
  unitWeight: 120,
  installation: { kind: "TRENCH", width: 5, backfill: "ORDINARY_CLAY" },
};
/** 4 ft across the outside. */
const culvert = {
  ...sewer,
  insideDiameter: 40,
  wallThickness: 4,
  installation: { kind: "EMBANKMENT", projectionRatio: 0.7 },
};

const designOf = (given, rest) => ({ format: "shorebook.design/1", units: "US", pipes: [given], ...rest });
const resultOf = (given, rest) => calculate(designOf(given, rest)).pipes[0];
const filled = (given, height) => ({ ...given, newFill: { ...given.newFill, height } });

describe("the earth load", () => {
  test("of a building is that of fill of the same weight", () => {
    const { condition, earthLoad } = resultOf({ ...sewer, surfacePressure: 1200, settlement: "NONE" });
    expect(condition).toBe("NO_SETTLEMENT");
    // 0.8806 × 120 × 5² + 0.7711 × 1,200 × 5
    expect(earthLoad).toBeCloseTo(7268, 0);
  });

  test("with settlement unknown is the larger of the two", async () => {
    await fc.assert(
      fc.property(pipe, (given) => {
        const [unknown, ...known] = ["UNKNOWN", "EXPECTED", "NONE"].map(
          (settlement) => resultOf({ ...given, settlement }).earthLoad,
        );
        expect(unknown).toBeCloseTo(Math.max(...known), 3);
      }),
      seeded(100),
    );
  });

  test("with no settlement ratio is the prism", () => {
    expect(
      resultOf({ ...culvert, installation: { ...culvert.installation, settlementRatio: 0 } }).earthLoad,
    ).toBeCloseTo(120 * 5 * 4, 9);
  });

  test("never falls with more fill", async () => {
    await fc.assert(
      fc.property(pipe, (given) => {
        const loads = resultOf(given).fillCurve.map(({ earthLoad }) => earthLoad);
        expect(loads).toEqual(loads.toSorted((a, b) => a - b));
      }),
      seeded(300),
    );
  });

  test("is continuous where the condition changes", async () => {
    let changes = 0;
    await fc.assert(
      fc.property(pipe, (given) => {
        for (const height of resultOf(given).conditionChanges) {
          const [before, after] = [height - 1e-3, height + 1e-3].map((fill) =>
            resultOf(filled(given, Math.max(fill, 1e-6))),
          );
          changes += 1;
          expect(after.condition).not.toBe(before.condition);
          expect(after.earthLoad / before.earthLoad).toBeCloseTo(1, 2);
        }
      }),
      seeded(300),
    );
    expect(changes).toBeGreaterThan(30);
  });
});

describe("the verdict, by hand", () => {
  const checked = { ...filled(sewer, 10), bedding: "CLASS_B", strengthClass: "III" };

  test("sets the required D-load against the class", () => {
    const { pipes, checks } = calculate(designOf(checked));
    // (7,268 + 62.4 × π × 3²/4) / 1.9 / 3, and before the fill (2,642 + 441) / 1.9 / 3
    expect(pipes[0].fluidLoad).toBeCloseTo(441.08, 2);
    expect(pipes[0].requiredDLoad).toBeCloseTo(1352.5, 1);
    expect(pipes[0].before.requiredDLoad).toBeCloseTo(540.8, 1);
    expect(pipes[0].lowestClass).toBe("IV");
    expect(checks).toMatchObject([{ id: "pipe:sewer", status: "FAIL", capacity: 1350, unit: "lb/ft/ft" }]);
  });

  test("credits a gain in strength, and says so", () => {
    const { checks, warnings, pipes } = calculate(designOf({ ...checked, strengthGain: 0.4 }));
    expect(checks[0]).toMatchObject({ status: "PASS", capacity: expect.closeTo(1890, 9) });
    expect(pipes[0].lowestClass).toBe("II");
    expect(warnings.map(({ code }) => code)).toEqual(["STRENGTH_GAIN"]);
  });

  test.each([
    [{ bedding: "CLASS_B" }, "a strength class"],
    [{ strengthClass: "III" }, "a bedding"],
  ])("is not given with only %j", (given, missing) => {
    const { pipes, checks } = calculate(designOf({ ...sewer, ...given }));
    expect(pipes[0].earthLoad).toBeCloseTo(2642, 0);
    expect(checks[0]).toMatchObject({
      status: "NOT_CHECKED",
      utilization: null,
      reason: expect.stringContaining(missing),
    });
  });

  test("takes Spangler's bedding factor in an embankment", () => {
    const prism = {
      ...culvert,
      cover: 20,
      bedding: "CLASS_C",
      installation: { ...culvert.installation, settlementRatio: 0 },
    };
    // Cc = 5, q = 0.33 × 0.7/5 × (5 + 0.35) = 0.24717, and 1.431/(0.840 − 0.594 q)
    expect(resultOf(prism).beddingFactor).toBeCloseTo(2.0644, 4);
  });

  test("raises a standard installation's factor with the trench's width, up to the transition", () => {
    const inTrench = (width) =>
      resultOf({
        ...culvert,
        insideDiameter: 36,
        wallThickness: 6,
        cover: 12,
        bedding: "TYPE_2",
        installation: { ...sewer.installation, width },
      });
    const { transitionWidth } = inTrench(4);
    expect(
      [4, (4 + transitionWidth) / 2, transitionWidth + 3].map((width) => inTrench(width).beddingFactor),
    ).toEqual([1.9, expect.closeTo(2.4, 9), 2.9]);
    // 1.40 × 120 × (12 + 4 × (4 − π)/8) × 4
    expect(inTrench(transitionWidth).earthLoad).toBeCloseTo(8352.4, 1);
  });
});

describe("surface loads", () => {
  const placed = { ...culvert, setback: 20 };
  const surfaceLoad = (loads, given = placed) =>
    resultOf(given, { loads: loads.map((item, index) => ({ id: `load-${index}`, ...item })) }).surfaceLoad;
  const underPoint = (x, y, z) => (3 * z ** 3) / (2 * Math.PI * Math.hypot(x, y, z) ** 5);
  const underLine = (x, z) => (2 * z ** 3) / (Math.PI * (x * x + z * z) ** 2);
  const acrossPipe = Array.from({ length: 201 }, (_, index) => 18 + index / 50);

  test("of a point and a line are Boussinesq's stress integrated over the crown", async () => {
    await fc.assert(
      fc.property(between(10, 30), between(2, 12), (setback, z) => {
        const onCrown =
          integral((x) => integral((y) => underPoint(x - setback, y, z), -1.5, 1.5, 40), 18, 22, 40) / 3;
        const given = { ...placed, cover: z };
        expect(surfaceLoad([{ kind: "POINT", force: 16_000, setback, station: 7 }], given)).toBeCloseTo(
          16_000 * onCrown,
          2,
        );
        expect(surfaceLoad([{ kind: "LINE", intensity: 2000, setback }], given)).toBeCloseTo(
          2000 * integral((x) => underLine(x - setback, z), 18, 22),
          3,
        );
      }),
      seeded(30),
    );
  });

  test("of a mat and a stockpile are their peak stress across the pipe, times its width", async () => {
    await fc.assert(
      fc.property(between(5, 25), between(3, 10), (from, z) => {
        const given = { ...placed, cover: z };
        const underMat = (at) =>
          integral((x) => integral((y) => underPoint(x - at, y, z), -4, 4, 16), from, from + 6, 16);
        const mat = { kind: "AREA", pressure: 2000, from, to: from + 6, stationFrom: 3, stationTo: 11 };
        expect(surfaceLoad([mat], given) / (4 * 2000 * Math.max(...acrossPipe.map(underMat)))).toBeCloseTo(
          1,
          4,
        );
        const height = (x) => Math.min(4, x - from, from + 12 - x);
        const underPile = (at) =>
          integral((x) => 110 * height(x) * underLine(x - at, z), from, from + 12, 120);
        const pile = { kind: "STOCKPILE", unitWeight: 110, height: 4, from, to: from + 12, sideSlope: 1 };
        expect(surfaceLoad([pile], given) / (4 * Math.max(...acrossPipe.map(underPile)))).toBeCloseTo(1, 4);
      }),
      seeded(10),
    );
  });

  test("are taken at the worst station, by a fine sweep of several outriggers", async () => {
    const outrigger = fc.record({
      kind: fc.constant("POINT"),
      force: between(5000, 80_000),
      setback: between(12, 28),
      station: between(-15, 15),
    });
    await fc.assert(
      fc.property(fc.array(outrigger, { minLength: 2, maxLength: 4 }), (points) => {
        const at = (station) =>
          points.reduce(
            (total, point) =>
              total +
              (point.force *
                integral(
                  (x) =>
                    integral(
                      (y) => underPoint(x - point.setback, y - point.station, 5),
                      station - 1.5,
                      station + 1.5,
                      5,
                    ),
                  18,
                  22,
                  5,
                )) /
                3,
            0,
          );
        const swept = Math.max(...Array.from({ length: 601 }, (_, index) => at(index / 20 - 15)));
        expect(surfaceLoad(points) / swept).toBeCloseTo(1, 3);
      }),
      seeded(15),
    );
  });

  test("stand on the new fill, and a uniform load joins the surface pressure", () => {
    const wheel = { kind: "POINT", force: 16_000, setback: 20 };
    expect(surfaceLoad([wheel], filled(placed, 3))).toBeCloseTo(
      surfaceLoad([wheel], { ...placed, cover: 8 }),
      9,
    );
    const blanket = resultOf(placed, { loads: [{ id: "yard", kind: "UNIFORM", pressure: 600 }] });
    expect(blanket).toMatchObject({
      surfaceLoad: 0,
      loadIds: ["yard"],
      earthLoad: resultOf({ ...culvert, surfacePressure: 600 }).earthLoad,
    });
  });

  test("name the worst case, its station and the loads that bear on the pipe", () => {
    const loads = [
      { id: "light", kind: "POINT", force: 10_000, setback: 20 },
      { id: "heavy", kind: "POINT", force: 30_000, setback: 20, station: 40 },
      { id: "distant", kind: "TRAFFIC", from: 500, to: 512 },
    ];
    const loadCases = [
      { id: "first", loads: [{ id: "light", factor: 2 }] },
      { id: "second", loads: [{ id: "heavy" }, { id: "distant" }] },
    ];
    expect(resultOf(placed, { loads, loadCases })).toMatchObject({
      caseId: "second",
      station: 40,
      loadIds: ["heavy"],
    });
    expect(resultOf(culvert, { loads, loadCases })).toMatchObject({ caseId: null, surfaceLoad: 0 });
  });

  test("of cases that are nearly alike are those of the worst case alone", async () => {
    await fc.assert(
      fc.property(pipe, between(2, 40), several(load, 4), (given, setback, loads) => {
        const loadCases = [0, 1, 2].map((index) => ({
          id: `case-${index}`,
          loads: loads.map(({ id }, place) => ({ id, factor: 1 + 0.004 * ((index + place) % 3) })),
        }));
        const demand = (cases) => resultOf({ ...given, setback }, { loads, loadCases: cases }).requiredDLoad;
        expect(demand(loadCases) / Math.max(...loadCases.map((loadCase) => demand([loadCase])))).toBeCloseTo(
          1,
          6,
        );
      }),
      seeded(50),
    );
  });
});
