import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { envelopeAt, peakOf, resultsAtDepths } from "../analyses/pressure/reading.ts";
import { convertDesign } from "../design/convert-design.ts";
import { largestDesign, usualDesign } from "../examples/benchmark-designs.ts";
import { EXAMPLES } from "../examples/examples.ts";
import { extremeDocument, site } from "../testing/random-designs.ts";
import { seeded } from "../testing/seeded.ts";
import { calculate, tryCalculate } from "./calculate.ts";
import { convertResults } from "./convert-results.ts";

/** The paths of numbers that are not finite, and of text that shows one. */
function unsound(value, path = "") {
  if (typeof value === "number") return Number.isFinite(value) ? [] : [path];
  if (typeof value === "string") return /NaN|Infinity|undefined/.test(value) ? [`${path}: ${value}`] : [];
  return Object.entries(value ?? {}).flatMap(([key, child]) => unsound(child, `${path}.${key}`));
}

const near = (value, share) =>
  expect.toSatisfy((actual) => Math.abs(actual - value) <= share * Math.abs(value) + 1e-7, `near ${value}`);

describe("every accepted design gives finite results", () => {
  test.each([
    [["excavation", "surcharge", "loads"]],
    [["excavation", "soil", "supports"]],
    [["pipes"]],
    [["loads", "pipes"]],
  ])("with extreme %j", async (keys) => {
    let accepted = 0;
    await fc.assert(
      fc.property(extremeDocument(keys), (document) => {
        const calculation = tryCalculate(document);
        accepted += Number(calculation.ok);
        expect(unsound(calculation)).toEqual([]);
      }),
      seeded(400),
    );
    expect(accepted).toBeGreaterThan(40);
  });

  test("at every limit", () => {
    const design = largestDesign();
    const onWall = calculate({ ...design, pipes: design.pipes.slice(0, 2) }, { depths: [0, 50, 200] });
    const onPipes = calculate(
      { ...design, loads: design.loads.slice(0, 10), loadCases: [] },
      { depths: [0] },
    );
    expect([onWall.cases.length, onPipes.pipes.length]).toEqual([50, 100]);
    expect(unsound([onWall, onPipes])).toEqual([]);
  });
});

test("US and SI give the same physical answer", async () => {
  await fc.assert(
    fc.property(site, (design) => {
      const depths = [0, 0.13, 0.4, 0.77, 1].map((share) => share * design.excavation.depth);
      const us = calculate(design, { depths });
      const si = convertResults(
        calculate(convertDesign(design, "SI"), { depths: depths.map((depth) => depth * 0.3048) }),
        "US",
      );
      expect(si.cases[0].thrust).toEqual(near(us.cases[0].thrust, 1e-6));
      expect(si.cases[0].thrustDepth).toEqual(near(us.cases[0].thrustDepth, 1e-4));
      expect(si.envelope.points.map(({ total }) => total)).toEqual(
        us.envelope.points.map(({ total }) => near(total, 1e-6)),
      );
      expect(si.pipes).toMatchObject(
        us.pipes.map(({ condition, totalLoad, utilization }) => ({
          condition,
          totalLoad: near(totalLoad, 1e-6),
          utilization: near(utilization, 1e-6),
        })),
      );
      expect(si.warnings.map(({ code }) => code).filter((code) => code !== "OTHER_UNITS")).toEqual(
        us.warnings.map(({ code }) => code).filter((code) => code !== "OTHER_UNITS"),
      );
    }),
    seeded(100),
  );
});

test("converts by the exact foot and pound", () => {
  const { excavation, loads, pipes } = convertDesign(EXAMPLES[0].design, "SI");
  expect([excavation.depth, pipes[0].insideDiameter]).toEqual([6.096, 914.4]);
  expect(loads[1].pressure).toBeCloseTo(47.880259, 6);
  expect(pipes[0].unitWeight).toBeCloseTo(18.850496, 6);
});

test("a design converted there and back is as it was typed", () => {
  for (const design of [usualDesign({ wall: true }), ...EXAMPLES.map((example) => example.design)])
    expect(convertDesign(convertDesign(design, "SI"), "US")).toEqual(design);
});

test("straight lines between the default depths stay within 0.5% of the peak", async () => {
  await fc.assert(
    fc.property(site, (design) => {
      const depths = Array.from({ length: 400 }, (_, index) => design.excavation.depth * (index / 399) ** 2);
      const [stored, exact] = [calculate(design), calculate(design, { depths })];
      const read = resultsAtDepths(stored, depths);
      const worst = (ours, theirs) =>
        Math.max(...theirs.map(({ total }, index) => Math.abs(total - ours[index].total)));
      const peak = (points) => Math.max(...points.map(({ total }) => total));
      expect(worst(read.envelope.points, exact.envelope.points)).toBeLessThanOrEqual(
        0.005 * peakOf(exact).total,
      );
      expect(worst(read.cases[0].points, exact.cases[0].points)).toBeLessThanOrEqual(
        0.005 * peak(exact.cases[0].points),
      );
    }),
    seeded(60),
  );
});

test("thrust is the area of the diagram, whatever depths were asked for", async () => {
  await fc.assert(
    fc.property(site, (design) => {
      const [{ points, thrust, thrustDepth }] = calculate(design).cases;
      const slices = points.slice(1).map((point, index) => {
        const above = points[index];
        return {
          force: ((above.total + point.total) / 2) * (point.depth - above.depth),
          depth: (above.depth + point.depth) / 2,
        };
      });
      const margin = 0.005 * Math.max(...points.map(({ total }) => total)) * design.excavation.depth;
      expect(Math.abs(thrust - slices.reduce((total, { force }) => total + force, 0))).toBeLessThanOrEqual(
        margin,
      );
      const moment = slices.reduce((total, { force, depth }) => total + force * depth, 0);
      expect(Math.abs(thrust * thrustDepth - moment)).toBeLessThanOrEqual(margin * design.excavation.depth);
      expect(calculate(design, { depths: [1] }).cases[0].thrust).toBe(thrust);
    }),
    seeded(60),
  );
});

test("depths that were asked for come back in order, with the value above a step", () => {
  const design = { format: "shorebook.design/1", units: "US", excavation: { depth: 20 } };
  const points = (results) => results.cases[0].points.map(({ depth, total }) => [depth, total]);
  const depths = [10.5, 10, 0, 10];
  const expected = [
    [10.5, 0],
    [10, 72],
    [0, 72],
    [10, 72],
  ];
  expect(points(calculate(design, { depths }))).toEqual(expected);
  expect(points(resultsAtDepths(calculate(design), depths))).toEqual(expected);
  expect(points(calculate(design)).filter(([depth]) => depth === 10)).toEqual([
    [10, 72],
    [10, 0],
  ]);
  expect(envelopeAt(calculate(design), 10)).toBe(72);
});

test.each(EXAMPLES)("the example $id is accepted, as plain data, and is left as it was", ({ design }) => {
  const copy = structuredClone(design);
  const results = calculate(copy);
  expect(copy).toEqual(design);
  expect(JSON.parse(JSON.stringify(results))).toEqual(results);
  expect(results.warnings).toEqual([]);
});
