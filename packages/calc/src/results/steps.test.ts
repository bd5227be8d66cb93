import * as fc from "fast-check";
import { expect, test } from "vitest";
import { explainPressure } from "../analyses/pressure/explain-pressure.ts";
import { convertDesign } from "../design/convert-design.ts";
import { calculate } from "../engine/calculate.ts";
import { usualDesign } from "../examples/benchmark-designs.ts";
import { EXAMPLES } from "../examples/examples.ts";
import { evaluateTex } from "../testing/evaluate-tex.ts";
import { site } from "../testing/random-designs.ts";
import { wallDesign } from "../testing/random-walls.ts";
import { seeded } from "../testing/seeded.ts";
import { stepsFor } from "./step.ts";

/** A root or an integral, which no calculator works in one line. */
const SOLVED = /such that|x\(|\\int/;

test("the checker's calculator works", () => {
  expect(
    evaluateTex(String.raw`\frac{2 \times 3}{4}\,(1 + \sin^2 30^\circ) - \max(1,\ 2^{3})/4`),
  ).toBeCloseTo(-0.125, 12);
  expect(evaluateTex(String.raw`\left[x^2\right]_{(-1)}^{3}`)).toBe(8);
  expect(() => evaluateTex("2 + q")).toThrow(SyntaxError);
});

test("every step's printed numbers give its printed result", async () => {
  await fc.assert(
    fc.property(site, (design) => {
      const { cases, soilSteps, pipes } = calculate(design);
      const steps = [...soilSteps, ...[...cases, ...pipes].flatMap((part) => part.steps)];
      const wrong = steps
        .filter(({ substituted }) => !SOLVED.test(substituted))
        .map(({ title, substituted, value, unit }) => ({
          title,
          substituted,
          value,
          unit,
          worked: evaluateTex(substituted),
        }))
        .filter(
          ({ value, worked, unit }) =>
            !(Math.abs(worked - value) <= 1e-3 * Math.abs(value) + (unit === "" ? 1e-4 : 0.1)),
        );
      expect(wrong).toEqual([]);
      expect(steps.filter(({ citation, symbol, formula }) => !citation || !symbol || !formula)).toEqual([]);
    }),
    seeded(200),
  );
});

test("each headline number is the last of its steps", () => {
  const { cases, pipes } = calculate(usualDesign());
  for (const loadCase of cases)
    for (const key of ["thrust", "thrustDepth"])
      expect(stepsFor(loadCase.steps, key).at(-1).value).toBe(loadCase[key]);
  for (const pipe of pipes) {
    for (const key of [
      "earthLoad",
      "fluidLoad",
      "surfaceLoad",
      "totalLoad",
      "beddingFactor",
      "requiredDLoad",
      "capacity",
      "utilization",
    ])
      expect(stepsFor(pipe.steps, key).at(-1).value).toBe(pipe[key]);
    expect(stepsFor(pipe.steps, "before.requiredDLoad").at(-1).value).toBe(pipe.before.requiredDLoad);
  }
});

test("each way of reporting a support's load, and the wall's length, is the last of its steps", async () => {
  await fc.assert(
    fc.property(wallDesign(1, 3), fc.constantFrom("US", "SI"), (design, units) => {
      const { wall } = calculate(convertDesign(design, units));
      const last = ({ steps }, result) => stepsFor(steps, result).at(-1)?.value ?? null;
      const keys = ["anchorLoad", "inclinedLoad", "verticalLoad"];
      if (wall.basis === "PER_PILE") keys.push("loadPerLength");
      for (const stage of [...wall.stages, wall])
        for (const support of stage.supports)
          for (const key of keys) expect(last(stage, `supports.${support.id}.${key}`)).toBe(support[key]);
      expect(last(wall, "requiredLength")).toBe(wall.requiredLength);
    }),
    seeded(25),
  );
});

test("by hand: anchors 12 ft apart at 30° share out the load on a pile", () => {
  const { design } = EXAMPLES.find(({ id }) => id === "anchored-wall");
  const { wall } = calculate({
    ...design,
    wall: { ...design.wall, spacing: 6 },
    supports: design.supports.map((support) => ({ ...support, spacing: 12, inclination: 30 })),
  });
  const last = (key) => stepsFor(wall.steps, `supports.upper${key}`).at(-1).value;
  const shares = [".loadPerLength", ".anchorLoad", ".inclinedLoad", ".verticalLoad"].map(
    (key) => last(key) / last(""),
  );
  expect(shares).toEqual([1 / 6, 2, 2.3094, 1.1547].map((share) => expect.closeTo(share, 4)));
});

test("any row of a table can be explained", () => {
  const design = usualDesign();
  for (const { id, points } of calculate(design, { depths: [0, 3, 17] }).cases) {
    for (const point of points) {
      const steps = explainPressure(design, { caseId: id, depth: point.depth });
      expect(stepsFor(steps, "total").at(-1).value).toBeCloseTo(point.total, 9);
      for (const load of point.loads)
        expect(stepsFor(steps, `loads.${load.id}`).at(-1).value).toBeCloseTo(load.pressure, 9);
    }
  }
});

test("a user's text never reaches the TeX", () => {
  const name = String.raw`\input{x} $&`;
  const design = usualDesign();
  for (const item of [...design.loads, ...design.pipes, ...design.loadCases, ...design.soil.layers])
    item.name = name;
  const { cases, soilSteps, pipes } = calculate(design);
  const steps = [...soilSteps, ...[...cases, ...pipes].flatMap((part) => part.steps)];
  expect(steps.some(({ title }) => title.includes(name))).toBe(true);
  expect(
    steps.filter((step) => `${step.symbol}${step.formula}${step.substituted}`.includes("input")),
  ).toEqual([]);
});
