import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convertDesign } from "../design/convert-design.ts";
import { calculate } from "../engine/calculate.ts";
import { integral } from "../testing/quadrature.ts";
import { between, load, localLoad, several } from "../testing/random-designs.ts";
import { seeded } from "../testing/seeded.ts";

function cut(loads, { depth = 10, station = 0, surcharge } = {}) {
  const named = loads.map((item, index) => ({ ...item, id: `load-${index}` }));
  return {
    format: "shorebook.design/1",
    units: "US",
    excavation: { depth },
    surcharge: { minimum: "NONE", ...surcharge },
    loads: named,
    loadCases: [{ id: "case", loads: named.map(({ id }) => ({ id })), ...(station !== null && { station }) }],
  };
}

const pressureAt = (depth, loads, options) =>
  calculate(cut(loads, options), { depths: [depth] }).cases[0].points[0].surcharge;
const strip = (pressure, from, to) => ({ kind: "STRIP", pressure, from, to });

describe("by hand, 4 ft down a 10 ft cut", () => {
  test.each([
    // 100 × 0.2 × 0.4 / 0.32²
    ["a line at m = 0.4", { kind: "LINE", intensity: 1000, setback: 4 }, 78.125],
    // 1.28 × 100 × 0.36 × 0.4 / 0.52²
    ["a line at m = 0.6", { kind: "LINE", intensity: 1000, setback: 6 }, 68.166],
    // 0.28 × 100 × 0.16 / 0.32³
    ["a point at m = 0.2", { kind: "POINT", force: 10_000, setback: 2 }, 136.719],
    // 1.77 × 100 × 0.36 × 0.16 / 0.52³ × cos²(49.5°)
    [
      "a point at m = 0.6, 45° along the wall",
      { kind: "POINT", force: 10_000, setback: 6, station: 6 },
      30.583,
    ],
    [
      "the same with an impact of 1.3",
      { kind: "POINT", force: 10_000, setback: 6, station: 6, impact: 1.3 },
      39.758,
    ],
    ["alternate traffic", { kind: "ALTERNATE_TRAFFIC" }, 100],
  ])("%s", (_, item, expected) => {
    expect(pressureAt(4, [item])).toBeCloseTo(expected, 2);
  });
});

test("m = 0.4 stays on its side of the step in SI", () => {
  for (let depth = 4; depth <= 60; depth += 0.5) {
    const us = cut([{ kind: "LINE", intensity: 1000, setback: 0.4 * depth }], { depth });
    const inSI = calculate(convertDesign(us, "SI"), { depths: [0.4 * depth * 0.3048] }).cases[0].points[0]
      .surcharge;
    expect(inSI / 0.04788025898).toBeCloseTo(781.25 / depth, 5);
  }
});

test.each([
  [
    "PARALLEL",
    [
      [6, -9, 16],
      [6, 5, 16],
      [6, 19, 4],
      [12, -9, 16],
      [12, 5, 16],
      [12, 19, 4],
    ],
  ],
  [
    "PERPENDICULAR",
    [
      [6, 2, 16],
      [6, 8, 16],
      [20, 2, 16],
      [20, 8, 16],
      [34, 2, 4],
      [34, 8, 4],
    ],
  ],
])("a %s truck is its six wheels", (orientation, wheels) => {
  const points = wheels.map(([setback, station, kips]) => ({
    kind: "POINT",
    force: 1000 * kips,
    setback,
    station,
  }));
  expect(pressureAt(5, [{ kind: "TRUCK", setback: 6, station: 5, orientation }])).toBeCloseTo(
    pressureAt(5, points),
    9,
  );
});

test.each([
  [strip(640, 4, 14), 0.5],
  [{ kind: "TRAFFIC", from: 4, to: 14 }, 0.5],
  [{ kind: "AREA", pressure: 640, from: 4, to: 14, stationFrom: -3, stationTo: 9 }, 0.5],
  [{ kind: "STOCKPILE", unitWeight: 110, height: 4, from: 4, to: 20, sideSlope: 1.5 }, 0.5],
  [{ kind: "RAILROAD", setback: 12 }, 1],
  [{ kind: "LINE", intensity: 1000, setback: 6 }, 1],
  [{ kind: "TRUCK", setback: 6 }, 1],
  [{ kind: "UNIFORM", pressure: 200, coefficient: 0.3 }, 1],
])("a yielding wall takes its share of %j", (item, share) => {
  expect(
    pressureAt(4, [item], { surcharge: { wallMovement: "YIELDING" } }) / pressureAt(4, [item]),
  ).toBeCloseTo(share, 12);
});

test("a track is a strip of 80,000 lb over 5 ft of ties", () => {
  expect(pressureAt(6, [{ kind: "RAILROAD", setback: 15 }])).toBeCloseTo(
    pressureAt(6, [strip(1882.35, 10.75, 19.25)]),
    2,
  );
  expect(pressureAt(6, [{ kind: "RAILROAD", setback: 15, tieLength: 10 }])).toBeCloseTo(
    pressureAt(6, [strip(1600, 10, 20)]),
    9,
  );
});

test("a buried strip acts from its own depth down", () => {
  const footing = { ...strip(640, 4, 14), depth: 3 };
  expect([2, 3].map((depth) => pressureAt(depth, [footing]))).toEqual([0, 0]);
  expect(pressureAt(7, [footing])).toBeCloseTo(302.7, 1);
});

describe("the minimum", () => {
  const surcharges = (minimum, depth, loads = []) =>
    calculate(cut(loads, { depth, surcharge: { minimum } }), {
      depths: [0, depth / 2, depth],
    }).cases[0].points.map(({ surcharge }) => surcharge);

  test("reaches 10 ft, or the cut", () => {
    expect(surcharges("TOP_10_FT", 20)).toEqual([72, 72, 0]);
    expect(surcharges("TOP_10_FT", 8)).toEqual([72, 72, 72]);
    expect(surcharges("FULL_DEPTH", 30)).toEqual([72, 72, 72]);
  });

  test("is a floor on the sum, not an addition", () => {
    const fifty = { kind: "UNIFORM", pressure: 100, coefficient: 0.5 };
    expect(surcharges("TOP_10_FT", 20, [fifty])).toEqual([72, 72, 50]);
    expect(surcharges("TOP_10_FT", 20, [fifty, fifty])).toEqual([100, 100, 100]);
  });
});

test("pressure is linear in load", async () => {
  await fc.assert(
    fc.property(several(load, 4), between(0, 5), between(0, 10), (loads, factor, depth) => {
      const apart = loads.reduce((total, item) => total + pressureAt(depth, [item]), 0);
      const design = cut(loads);
      for (const member of design.loadCases[0].loads) member.factor = factor;
      expect(calculate(design, { depths: [depth] }).cases[0].points[0].surcharge).toBeCloseTo(
        factor * apart,
        7,
      );
    }),
    seeded(100),
  );
});

test("adjacent strips add up to one", async () => {
  await fc.assert(
    fc.property(
      between(0, 30),
      between(0.01, 30),
      between(0.01, 30),
      between(0, 10),
      (from, first, second, depth) => {
        const [middle, to] = [from + first, from + first + second];
        expect(pressureAt(depth, [strip(900, from, middle), strip(900, middle, to)])).toBeCloseTo(
          pressureAt(depth, [strip(900, from, to)]),
          8,
        );
      },
    ),
    seeded(200),
  );
});

describe("against numerical integration of Boussinesq's point and line loads", () => {
  test("an area", async () => {
    await fc.assert(
      fc.property(
        between(0, 15),
        between(1, 12),
        between(-15, 10),
        between(1, 12),
        between(1.5, 10),
        (from, width, start, length, z) => {
          const doubled = (x, y) => (3 * x * x * z) / (Math.PI * Math.hypot(x, y, z) ** 5);
          const expected =
            1000 *
            integral(
              (x) => integral((y) => doubled(x, y), start, start + length, 60),
              from,
              from + width,
              60,
            );
          const mat = {
            kind: "AREA",
            pressure: 1000,
            from,
            to: from + width,
            stationFrom: start,
            stationTo: start + length,
          };
          expect(pressureAt(z, [mat])).toBeCloseTo(expected, 3);
        },
      ),
      seeded(50),
    );
  });

  test("a stockpile", async () => {
    await fc.assert(
      fc.property(
        between(0, 15),
        between(0, 12),
        between(1, 10),
        between(0.1, 3),
        between(1, 10),
        (from, top, height, sideSlope, z) => {
          const run = height * sideSlope;
          const to = from + 2 * run + top;
          const doubled = (x) =>
            (110 * Math.min(height, (x - from) / sideSlope, (to - x) / sideSlope) * 4 * x * x * z) /
            (Math.PI * (x * x + z * z) ** 2);
          const expected =
            integral(doubled, from, from + run, 600) +
            integral(doubled, from + run, to - run) +
            integral(doubled, to - run, to, 600);
          expect(
            pressureAt(z, [{ kind: "STOCKPILE", unitWeight: 110, height, from, to, sideSlope }]),
          ).toBeCloseTo(expected, 3);
        },
      ),
      seeded(50),
    );
  });

  test("a very long area is the strip", () => {
    const long = { kind: "AREA", pressure: 640, from: 4, to: 14, stationFrom: -1e5, stationTo: 1e5 };
    expect(pressureAt(4, [long])).toBeCloseTo(302.7, 1);
  });
});

test("a strip's thrust is Jarquio's closed form", () => {
  const [{ thrust }] = calculate(cut([strip(640, 4, 14)])).cases;
  expect(thrust).toBeCloseTo(((2 * 640 * 10) / Math.PI) * (Math.atan(1.4) - Math.atan(0.4)), 3);
});

describe("along the wall", () => {
  test("the thrust peaks between two close outriggers, and opposite the heavier of two far apart", () => {
    const outrigger = (station, force = 50_000) => ({ kind: "POINT", force, setback: 12, station });
    const stationOf = (loads) => calculate(cut(loads, { station: null })).cases[0].station;
    expect(stationOf([outrigger(1), outrigger(7)])).toBe(4);
    expect(stationOf([outrigger(0), outrigger(300, 50_500)])).toBeCloseTo(300, 1);
  });

  test.each(["US", "SI"])("a wheel on the wall's face is not lost to rounding in %s", (units) => {
    const ratio = (loads, station) => {
      const at = (design) => {
        const converted = convertDesign(design, units);
        const depths = [0.4 * converted.excavation.depth];
        return calculate(converted, { depths }).cases[0].points[0].surcharge;
      };
      return at(cut(loads, { station })) / at(cut([{ kind: "POINT", force: 16_000, setback: 0 }]));
    };
    for (const station of [-1.27, 0.1, 2.000003, 33.33, 700.07]) {
      expect(ratio([{ kind: "POINT", force: 16_000, setback: 0, station }], null)).toBeCloseTo(1, 9);
      const truck = [{ kind: "TRUCK", setback: 0, station }];
      const rearAxle = Number((station - 14).toFixed(6));
      for (const taken of [null, rearAxle]) expect(ratio(truck, taken)).toBeGreaterThan(1);
    }
  });

  test("the envelope of cases that are nearly alike is the greatest of their own envelopes", async () => {
    await fc.assert(
      fc.property(several(localLoad, 4), between(6, 30), between(0.02, 1), (loads, depth, share) => {
        const design = cut(loads, { depth, station: null });
        const loadCases = [0, 1, 2].map((index) => ({
          id: `case-${index}`,
          loads: design.loads.map(({ id }, place) => ({ id, factor: 1 + 0.004 * ((index + place) % 3) })),
        }));
        const total = (cases) =>
          calculate({ ...design, loadCases: cases }, { depths: [share * depth] }).envelope.points[0].total;
        expect(total(loadCases)).toBeGreaterThanOrEqual(
          Math.max(...loadCases.map((loadCase) => total([loadCase]))) * (1 - 1e-9),
        );
      }),
      seeded(60),
    );
  });

  test("no station of a fine sweep has more thrust, or more pressure than the envelope", async () => {
    const stations = Array.from({ length: 500 }, (_, index) => -50 + index / 4);
    await fc.assert(
      fc.property(
        several(localLoad, 5),
        between(6, 30),
        fc.constantFrom("NONE", "TOP_10_FT"),
        (loads, depth, minimum) => {
          const depths = [0.03, 0.2, 0.6, 1].map((share) => share * depth);
          const design = cut(loads, { depth, station: null, surcharge: { minimum } });
          const { cases, envelope } = calculate(design, { depths });
          const swept = Array.from({ length: 10 }, (_, batch) => {
            const loadCases = stations
              .slice(50 * batch, 50 * batch + 50)
              .map((station) => ({ ...design.loadCases[0], id: String(station), station }));
            return calculate({ ...design, loadCases }, { depths }).cases;
          }).flat();
          expect(Math.max(...swept.map(({ thrust }) => thrust))).toBeLessThanOrEqual(
            cases[0].thrust * (1 + 1e-4),
          );
          envelope.points.forEach(({ total, station }, index) => {
            expect(Math.max(...swept.map(({ points }) => points[index].total))).toBeLessThanOrEqual(
              total * (1 + 1e-6),
            );
            expect(
              pressureAt(depths[index], loads, { depth, station, surcharge: { minimum } }) / (total || 1),
            ).toBeCloseTo(Math.sign(total), 4);
          });
        },
      ),
      seeded(20),
    );
  });
});
