import { describe, expect, test } from "vitest";
import { DESIGN_FORMAT } from "../../design/design.ts";
import { calculate, tryCalculate } from "../../engine/calculate.ts";
import { beamOf } from "./beam/beam.ts";
import { deflectionOf } from "./beam/deflection.ts";
import { straight } from "./beam/piece.ts";

// Ka = 1/3 and Kp = 3: 40 psf of active and 360 psf of passive pressure for each foot of depth.
const SAND = { thickness: 100, unitWeight: 120, frictionAngle: 30 };
const clay = (cohesion) => ({ thickness: 100, unitWeight: 120, frictionAngle: 0, cohesion });

function design(depth, wall = {}, rest = {}) {
  return {
    format: DESIGN_FORMAT,
    units: "US",
    excavation: { depth },
    surcharge: { minimum: "NONE" },
    soil: { layers: [SAND] },
    wall: { kind: "SHEET_PILE", safetyFactor: 1, ...wall },
    ...rest,
  };
}

const checkOf = (results, key) => results.checks.find(({ id }) => id === `wall:${key}`);
const near = (value) => expect.closeTo(value, 4 - Math.ceil(Math.log10(Math.abs(value))));

describe("deflection, against closed-form beams of length 10, load 6 and EI 1000", () => {
  const uniform = [straight(0, 10, 6, 6)];
  const triangle = [straight(0, 10, 0, 6)];
  const overhung = [straight(0, 2, 6, 6), straight(2, 10, 6, 6)];

  test.each([
    ["a cantilever, wL⁴/8EI", uniform, [], 0, 60 / 8],
    ["a cantilever under a triangle, wL⁴/30EI", triangle, [], 0, 60 / 30],
    ["a simple span, 5wL⁴/384EI", uniform, [{ depth: 0, force: 30 }], 5, (5 * 60) / 384],
    ["a simple span under a triangle, 0.006522wL⁴/EI", triangle, [{ depth: 0, force: 10 }], 5.1933, 0.39133],
  ])("%s", (_, load, reactions, depth, value) => {
    const depths = reactions.map((reaction) => reaction.depth);
    const { greatest } = deflectionOf(beamOf(load, reactions), depths);
    expect(greatest.depth).toBeCloseTo(depth, 3);
    expect(greatest.value / 1000).toBeCloseTo(value, 4);
  });

  test("the tip of an overhang, wa(4a²l − l³ + 3a³)/24EI", () => {
    const { at } = deflectionOf(beamOf(overhung, [{ depth: 2, force: 37.5 }]), [2]);
    expect(at(0) / 1000).toBeCloseTo((6 * 2 * (4 * 4 * 8 - 512 + 3 * 8)) / 24_000, 9);
  });
});

describe("a 10 ft cantilever in dry sand, by hand", () => {
  // Moments about the pivot: 40(10 + D)³ = 360D³. Zero shear: 40(10 + y)² = 360y², so y = 5 ft.
  const pivot = 10 / (Math.cbrt(9) - 1);
  const moment = (40 * 15 ** 3 - 360 * 5 ** 3) / 6;
  const shear = (360 * pivot ** 2 - 40 * (10 + pivot) ** 2) / 2;
  const section = { sectionModulus: 10, momentOfInertia: 100, shearArea: 0.5 };
  const results = calculate(design(10, { embedment: 12, deflectionLimit: 1, section }));

  test("embedment, moment and shear", () => {
    expect(results.wall).toMatchObject({
      requiredEmbedment: near(1.2 * pivot),
      maxMoment: near(moment),
      maxMomentDepth: near(15),
      maxShear: near(shear),
      requiredSectionModulus: near((moment * 12) / 21_600),
      stages: [],
    });
  });

  test("deflection, as two triangles on a cantilever fixed at the pivot", () => {
    const length = 10 + pivot;
    const active = (40 * length ** 5) / 30;
    const passive = 360 * pivot * (pivot ** 4 / 30 + (10 * pivot ** 3) / 24);
    expect(results.wall.maxDeflection).toEqual(near(((active - passive) * 1728) / (29e6 * 100)));
    expect(results.wall.fixity).toContain("fixed at its pivot");
  });

  test("each check", () => {
    expect(results.checks).toMatchObject([
      { id: "wall:embedment", status: "PASS", utilization: near((1.2 * pivot) / 12) },
      { id: "wall:bending", status: "PASS", capacity: near((0.6 * 36_000 * 10) / 12) },
      { id: "wall:shear", status: "FAIL", capacity: near(0.4 * 36_000 * 0.5) },
      { id: "wall:deflection", status: "PASS", capacity: 1 },
    ]);
  });

  test("the safety factor lengthens the wall and leaves its forces alone", () => {
    expect(calculate(design(10, { safetyFactor: 1.5 })).wall).toMatchObject({
      requiredEmbedment: near(12 / (Math.cbrt(6) - 1)),
      maxMoment: near(moment),
    });
  });

  test("without a section, nothing passes and the modulus is given", () => {
    const { wall, checks } = calculate(design(10));
    expect(checks.map(({ status }) => status)).toEqual(Array(4).fill("NOT_CHECKED"));
    expect(wall.requiredSectionModulus).toEqual(near((moment * 12) / 21_600));
    expect(wall.notChecked[0]).toContain("Global stability");
  });
});

describe("stages and cases", () => {
  const supports = [
    { id: "anchor", name: "Anchor", depth: 8, spacing: 6, inclination: 60, capacity: 90_000 },
  ];

  test("the cantilever stage of a shallow cut governs bending, and is named", () => {
    const results = calculate(design(14, { section: { sectionModulus: 10 } }, { supports }));
    expect(results.wall.stages).toMatchObject([
      { cutDepth: 10, method: "SIMPLIFIED", maxMoment: near(15_000) },
    ]);
    // The final stage's greatest moment is the overhang's, 40 × 8³/6.
    expect(results.wall.maxMoment).toEqual(near((40 * 8 ** 3) / 6));
    expect(checkOf(results, "bending")).toMatchObject({
      demand: near(15_000),
      stage: "Stage 1: dig to 10 ft, before Anchor",
    });
  });

  test("an anchor takes its spacing of the wall, along its incline", () => {
    const results = calculate(design(20, {}, { supports }));
    const { requiredEmbedment: toe, supports: loads } = results.wall;
    const held = (40 * (20 + toe) ** 2 - 360 * toe ** 2) / 2;
    expect(loads).toMatchObject([
      { horizontalLoad: near(held), anchorLoad: near(6 * held), inclinedLoad: near(12 * held) },
    ]);
    expect(checkOf(results, "support:anchor").utilization).toEqual(near((12 * held) / 90_000));
  });

  test("a load that eases the span by bearing on the overhang is not counted on along the whole wall", () => {
    const bare = calculate(design(20, {}, { supports })).wall;
    const loads = [{ id: "mat", kind: "AREA", pressure: 900, from: 0, to: 2, stationFrom: -3, stationTo: 3 }];
    const opposite = [{ id: "opposite", station: 0, loads: [{ id: "mat" }] }];
    const embedment = (rest) =>
      calculate(design(20, {}, { supports, loads, ...rest })).wall.requiredEmbedment;
    expect(embedment({ loadCases: opposite })).toBeLessThan(0.98 * bare.requiredEmbedment);
    expect(embedment({})).toBeGreaterThan(0.998 * bare.requiredEmbedment);
  });

  test("each result names the case that governs it", () => {
    const loads = [
      { id: "high", kind: "LINE", intensity: 9000, setback: 1 },
      { id: "deep", kind: "STRIP", pressure: 900, from: 0, to: 40, depth: 20 },
    ];
    const loadCases = loads.map(({ id }) => ({ id, loads: [{ id }] }));
    const { wall } = calculate(design(20, {}, { supports: [{ id: "top", depth: 4 }], loads, loadCases }));
    expect(wall.governing.embedment).toBe("deep");
    expect(wall.supports[0].caseId).toBe("high");
  });
});

test("a footing that bears just above the tip does not shorten a conventional cantilever", () => {
  const wall = { method: "CONVENTIONAL" };
  const bare = calculate(design(10, wall)).wall.requiredEmbedment;
  const loads = [{ id: "footing", kind: "STRIP", pressure: 4000, from: 0, to: 5, depth: 9 + bare }];
  const results = calculate(design(10, wall, { loads }));
  expect(results.wall.requiredEmbedment).toEqual(near(bare));
  expect(results.warnings.map(({ code }) => code)).toContain("TOE_RELIEF_IGNORED");
});

test("nor does a load that would only just unbalance the shorter wall", () => {
  const soil = {
    layers: [
      { thickness: 9.1, unitWeight: 100, frictionAngle: 0, cohesion: 1785 },
      { thickness: 2, unitWeight: 100, frictionAngle: 26 },
    ],
  };
  const wall = {
    kind: "SOLDIER_PILE",
    spacing: 6.16,
    width: 2.96,
    method: "CONVENTIONAL",
    safetyFactor: 1.5,
  };
  const loads = [
    { id: "truck", kind: "TRUCK", setback: 3.32, station: -23.62, orientation: "PERPENDICULAR" },
  ];
  const under = (factor) => {
    const loadCases = [{ id: "case", station: 0, loads: [{ id: "truck", factor }] }];
    const rest = { soil, loads, loadCases, surcharge: { minimum: "TOP_10_FT" } };
    return calculate(design(6, wall, rest)).wall.requiredEmbedment;
  };
  const embedments = [0.5, 1.1, 1.5, 3].map(under);
  expect(embedments).toEqual(embedments.toSorted((a, b) => a - b));
});

test("a load that is stopped at the cut for the embedment still bends the wall below it", () => {
  const soil = {
    layers: [
      { thickness: 11.98, unitWeight: 129, frictionAngle: 37 },
      { thickness: 11.86, unitWeight: 114.5, frictionAngle: 0, cohesion: 1471 },
    ],
  };
  const loads = [
    { id: "spoil", kind: "STOCKPILE", unitWeight: 107, height: 15, sideSlope: 3, from: 17.5, to: 142 },
    { id: "truck", kind: "TRUCK", setback: 34.76, station: -6 },
  ];
  const loadCases = [{ id: "case", station: 0, loads: loads.map(({ id }) => ({ id })) }];
  const rest = { soil, loads, loadCases, surcharge: { minimum: "TOP_10_FT" } };
  const [conventional, simplified] = ["CONVENTIONAL", "SIMPLIFIED"].map((method) =>
    calculate(design(6, { kind: "SOLDIER_PILE", spacing: 7.6, width: 2.5, method, safetyFactor: 1.5 }, rest)),
  );
  expect(conventional.warnings.map(({ code }) => code)).toContain("TOE_RELIEF_IGNORED");
  // The greatest moment lies above the reversal, where the two methods have the same pressures.
  expect(conventional.wall.maxMoment / simplified.wall.maxMoment).toBeCloseTo(1, 6);
});

describe("where no equilibrium exists", () => {
  test("a cantilever in soft clay fails, says why, and gives no number", () => {
    // 4c is 1,200 psf, and γH is 2,400 psf.
    const results = calculate(design(20, { embedment: 150 }, { soil: { layers: [clay(300)] } }));
    expect(results.wall).toMatchObject({ requiredEmbedment: null, maxMoment: null, diagrams: [] });
    expect(checkOf(results, "embedment")).toMatchObject({
      status: "FAIL",
      utilization: null,
      reason: expect.stringContaining("no length of wall can hold it"),
    });
  });

  test("a wall that balances in sand fails if it is driven on into soft clay", () => {
    const soil = { layers: [{ ...SAND, thickness: 22 }, clay(20)] };
    const status = (embedment) => checkOf(calculate(design(10, { embedment }, { soil })), "embedment").status;
    expect([status(12), status(120)]).toEqual(["PASS", "FAIL"]);
  });
});

describe("the ground and the lagging, by hand", () => {
  test("lagging takes 0.6 of the soil's pressure, and all of it beside a railroad", () => {
    const lagging = { thickness: 4, allowableBending: 1500, allowableShear: 140 };
    const wall = { kind: "SOLDIER_PILE", spacing: 8, width: 2, lagging };
    const results = calculate(design(10, wall));
    // A 1 ft board: M = 240 × 8²/8 lb·ft on S = 12 × 4²/6 in³, and V = 960 lb on 48 in².
    expect(checkOf(results, "lagging").demand).toEqual(near((1920 * 12) / 32));
    expect(checkOf(results, "lagging-shear").demand).toEqual(near((1.5 * 960) / 48));

    const beside = calculate(design(10, wall, { loads: [{ id: "track", kind: "RAILROAD", setback: 900 }] }));
    expect(checkOf(beside, "lagging").demand).toBeGreaterThanOrEqual(720 / 0.6);
    expect(beside.warnings.map(({ code }) => code)).toContain("NO_ARCHING");
  });

  test("piping sets the critical gradient against half the head over the embedment", () => {
    const soil = { layers: [{ ...SAND, unitWeight: 124.8 }], waterDepth: 2 };
    const results = calculate(design(10, { embedment: 20, piping: { safetyFactor: 2 } }, { soil }));
    expect(checkOf(results, "piping")).toMatchObject({ status: "PASS", capacity: near(1 / (8 / 40)) });
  });

  test("heave needs the cut's width, and has nothing to drive it in a narrow cut", () => {
    const heave = (excavation) =>
      checkOf(calculate(design(20, {}, { excavation, soil: { layers: [clay(800)] } })), "heave");
    expect(heave({ depth: 20 }).status).toBe("NOT_CHECKED");
    expect(heave({ depth: 20, width: 4 })).toMatchObject({ status: "PASS", utilization: 0 });
    expect(heave({ depth: 20, width: 40 }).capacity).toEqual(
      near((800 * 7.1 * 0.84 * 28) / (28 * 2400 - 800 * 20)),
    );
  });
});

test.each([
  ["wall.method", { method: "HINGE" }, {}],
  ["wall.method", { method: "SIMPLIFIED" }, { supports: [{ id: "strut", depth: 3 }] }],
  ["wall.width", { kind: "SOLDIER_PILE", spacing: 2, width: 3 }, {}],
  ["supports.0.depth", {}, { supports: [{ id: "strut", depth: 9.95 }] }],
])("a contradiction is refused at %s", (path, wall, rest) => {
  expect(tryCalculate(design(10, wall, rest)).errors).toMatchObject([{ path }]);
});
