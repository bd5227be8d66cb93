import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calculate } from "../engine/calculate.ts";
import { between, soil as anySoil } from "../testing/random-designs.ts";
import { seeded } from "../testing/seeded.ts";

const sand = { thickness: 20, unitWeight: 120, frictionAngle: 30 };
const clay = (cohesion) => ({ ...sand, frictionAngle: 0, cohesion });

function caseOf(soil, depths, rest) {
  const design = {
    format: "shorebook.design/1",
    units: "US",
    excavation: { depth: 20 },
    surcharge: { minimum: "NONE" },
    soil,
    ...rest,
  };
  return calculate(design, { depths }).cases[0];
}

const pressures = (soil, depths, rest) => caseOf(soil, depths, rest).points.map((point) => point.soil);
const close = (values) => values.map((value) => expect.closeTo(value, 1));

describe("the coefficient", () => {
  // The tabulated Ka of any textbook, times the cosine that resolves it to the horizontal.
  test.each([
    ["Rankine", {}, {}, 0.3333],
    ["Rankine under a 20° slope", {}, { backslope: 20 }, 0.4142 * Math.cos(Math.PI / 9)],
    ["Rankine under a slope as steep as φ", {}, { backslope: 30 }, 0.75],
    ["Rankine under a falling slope", {}, { backslope: -15 }, 0.3333],
    ["Coulomb with δ = 20°", { wallFriction: 20 }, { theory: "COULOMB" }, 0.2973 * Math.cos(Math.PI / 9)],
    [
      "Coulomb with δ = 20° under a 10° slope",
      { wallFriction: 20 },
      { theory: "COULOMB", backslope: 10 },
      0.34 * Math.cos(Math.PI / 9),
    ],
    ["at rest", {}, { state: "AT_REST" }, 0.5],
    ["at rest with an OCR of 4", { ocr: 4 }, { state: "AT_REST" }, 1],
    ["at rest under a 30° slope", {}, { state: "AT_REST", backslope: 30 }, 0.75],
    ["as given", { ka: 0.41 }, { backslope: 35 }, 0.41],
  ])("%s", (_, layer, soil, k) => {
    expect(pressures({ layers: [{ ...sand, ...layer }], ...soil }, [10])[0] / 1200).toBeCloseTo(k, 3);
  });

  test("of Coulomb is the greatest thrust of a trial wedge", async () => {
    await fc.assert(
      fc.property(
        between(20, 45),
        between(0, 20),
        between(-15, 18),
        (frictionAngle, wallFriction, backslope) => {
          const [phi, delta, beta] = [frictionAngle, wallFriction, backslope].map(
            (angle) => (angle * Math.PI) / 180,
          );
          const wedges = Array.from(
            { length: 4000 },
            (_, index) => phi + ((Math.PI / 2 - phi) * (index + 0.5)) / 4000,
          ).map(
            (plane) =>
              (Math.sin(plane - phi) * Math.cos(delta)) /
              ((Math.tan(plane) - Math.tan(beta)) * Math.cos(plane - phi - delta)),
          );
          const soil = { layers: [{ ...sand, frictionAngle, wallFriction }], theory: "COULOMB", backslope };
          expect(pressures(soil, [10])[0] / 1200).toBeCloseTo(Math.max(...wedges), 5);
        },
      ),
      seeded(50),
    );
  });
});

test("cohesion gives a triangle that matches Bell's pressure at the cut, with K at least 0.25", () => {
  // 2,400 − 2 × 600 at the cut.
  expect(pressures({ layers: [clay(600)] }, [0, 5, 20])).toEqual(close([0, 300, 1200]));
  expect(pressures({ layers: [clay(5000)] }, [0, 5, 20])).toEqual(close([0, 150, 600]));
});

test("water is net, and the soil under it is buoyant", () => {
  const soil = { layers: [{ ...sand, saturatedUnitWeight: 132.4 }], waterDepth: 5, frontWaterDepth: 15 };
  const { points, waterThrust } = caseOf(soil, [5, 15, 20]);
  expect(points.map(({ water }) => water)).toEqual(close([0, 624, 624]));
  expect(points.map((point) => point.soil)).toEqual(close([200, 433.33, 550]));
  expect(waterThrust).toBeCloseTo(624 * 10, 6);
});

test("a uniform load takes each layer's K", () => {
  const soil = {
    layers: [
      { ...sand, thickness: 8 },
      { ...sand, ka: 0.5 },
    ],
  };
  const { points } = caseOf(soil, [8, 9], { loads: [{ id: "yard", kind: "UNIFORM", pressure: 300 }] });
  expect(points.map(({ surcharge }) => surcharge)).toEqual(close([100, 150]));
});

test("a triangle's thrust acts at two thirds of the depth", () => {
  expect(caseOf({ layers: [sand] })).toMatchObject({
    thrust: expect.closeTo(8000, 6),
    thrustDepth: expect.closeTo(40 / 3, 9),
  });
});

describe("apparent envelopes of a 20 ft cut with γH = 2,400 psf", () => {
  const supports = [
    { id: "upper", depth: 6 },
    { id: "lower", depth: 14 },
  ];
  const depths = [0, 2.5, 5, 15, 17.5, 20];

  test.each([
    ["sand", { layers: [sand] }, [520, 520, 520, 520, 520, 520]],
    ["stiff clay, N = 2.4", { layers: [clay(1000)] }, [0, 480, 960, 960, 480, 0]],
    [
      "stiff clay with a factor of 0.2",
      { layers: [clay(1000)], stiffClayFactor: 0.2 },
      [0, 240, 480, 480, 240, 0],
    ],
    ["soft clay, N = 8", { layers: [clay(300)] }, [0, 600, 1200, 1200, 1200, 1200]],
    ["clay between, N = 5", { layers: [clay(480)] }, [0, 480, 960, 960, 600, 600]],
  ])("Peck in %s", (_, soil, expected) => {
    expect(pressures({ ...soil, diagram: "PECK" }, depths, { supports })).toEqual(close(expected));
  });

  test("FHWA carries 0.65 Ka γH² over ramps of two thirds of the end spans", () => {
    const soil = { layers: [sand], diagram: "FHWA" };
    expect(pressures(soil, [0, 2, 4, 16, 19, 20], { supports })).toEqual(close([0, 325, 650, 650, 162.5, 0]));
    expect(caseOf(soil, undefined, { supports }).thrust).toBeCloseTo(10_400, 6);
  });
});

test("splitting a layer in two changes nothing", async () => {
  await fc.assert(
    fc.property(anySoil, between(0.1, 0.9), (soil, share) => {
      const [first, ...rest] = soil.layers;
      const halves = [share, 1 - share].map((part) => ({ ...first, thickness: part * first.thickness }));
      const [whole, split] = [soil, { ...soil, layers: [...halves, ...rest] }].map((each) =>
        caseOf(each, [3.333, 11.111, 20]),
      );
      expect(split.thrust).toBeCloseTo(whole.thrust, 5);
      expect(split.points.map(({ total }) => total)).toEqual(
        whole.points.map(({ total }) => expect.closeTo(total, 6)),
      );
    }),
    seeded(100),
  );
});
