import * as fc from "fast-check";
import { expect, test } from "vitest";
import { EXAMPLES } from "../examples/examples.ts";
import { site } from "../testing/random-designs.ts";
import { wallDesign } from "../testing/random-walls.ts";
import { seeded } from "../testing/seeded.ts";
import { calculate } from "./calculate.ts";
import { checkSteps } from "./check-steps.ts";
import { isSafetyFactor } from "./check-wording.ts";

test.each([
  ["sites", site],
  ["walls", wallDesign(0, 3)],
])("on random %s, each demand has steps, and all steps end in their number", async (_, designs) => {
  await fc.assert(
    fc.property(designs, (design) => {
      const results = calculate(design);
      for (const check of results.checks) {
        const steps = checkSteps(results, check);
        expect(steps.demand.length > 0, check.id).toBe(check.demand !== null && !isSafetyFactor(check));
        for (const key of ["demand", "capacity", "utilization"]) {
          const last = steps[key].at(-1);
          if (last) expect(Math.abs(Math.abs(last.value) - check[key])).toBeLessThan(1e-9 * (1 + check[key]));
        }
      }
    }),
    seeded(25),
  );
});

test("bending is worked from the moment of the stage that it names", () => {
  const results = calculate(EXAMPLES.find(({ id }) => id === "anchored-wall").design);
  const check = results.checks.find(({ id }) => id === "wall:bending");
  const named = results.wall.stages.find(({ title }) => title === check.stage);
  const { all } = checkSteps(results, check);
  expect(all.flatMap(({ result }) => result ?? [])).toEqual(["maxMoment", "capacity", "utilization"]);
  expect(named.steps).toContain(all[0]);
});
