import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calculate, convertDesign } from "../../../index.ts";
import { seeded } from "../../../testing/seeded.ts";

const US = { format: "shorebook.design/1", units: "US" };
const clay = (thickness, cohesion = 800) => ({ thickness, unitWeight: 110, frictionAngle: 0, cohesion });
const sand = (thickness) => ({ thickness, unitWeight: 125, frictionAngle: 34 });
const checkOf = (design, id) => calculate(design).checks.find((check) => check.id === `wall:${id}`);

/** A braced cut 16 ft deep, with the water 2 ft down. */
function cofferdam(layers, wall = {}, soil = {}) {
  return {
    ...US,
    excavation: { depth: 16, width: 80 },
    soil: { diagram: "PECK", waterDepth: 2, layers, ...soil },
    supports: [
      { id: "top", depth: 3, spacing: 10, capacity: 900_000 },
      { id: "low", depth: 10, spacing: 10, capacity: 900_000 },
    ],
    wall: { kind: "SHEET_PILE", embedment: 20, ...wall },
  };
}

describe("uplift", () => {
  const thinCap = [clay(21), sand(60)];

  test("is the weight of the plug over the water pressure under it, and no length of wall helps", () => {
    for (const embedment of [2, 40]) {
      const check = checkOf(cofferdam(thinCap, { embedment }), "uplift");
      expect(check).toMatchObject({ status: "FAIL", demand: 1.25 });
      expect(check.capacity).toBeCloseTo((5 * 110) / (19 * 62.4), 9);
    }
  });

  test("takes the pass from everything that stands on a floor that would blow out", () => {
    const { checks } = calculate(cofferdam(thinCap, { piping: { safetyFactor: 1.5 } }));
    expect(checks.filter(({ status }) => status === "PASS").map(({ id }) => id)).toEqual(["wall:heave"]);
  });

  test("counts water that stands in the cut, and a relieved head", () => {
    const flooded = checkOf(cofferdam(thinCap, {}, { frontWaterDepth: 4 }), "uplift");
    expect(flooded.capacity).toBeCloseTo((12 * 62.4 + 5 * 110) / (19 * 62.4), 9);
    const relieved = checkOf(cofferdam(thinCap, { uplift: { relievedWaterDepth: 15 } }), "uplift");
    expect(relieved.status).toBe("PASS");
    expect(relieved.capacity).toBeCloseTo((5 * 110) / (6 * 62.4), 9);
  });

  test("says what would mend it, and then what the site must keep up", () => {
    const codes = (wall) => calculate(cofferdam(thinCap, wall)).warnings.map(({ code }) => code);
    expect(codes({})).toContain("RELIEF_NEEDED");
    expect(codes({ uplift: { relievedWaterDepth: 15 } })).toContain("RELIES_ON_RELIEF");
  });

  test("a head that is left above the floor counts against the passive pressure", () => {
    const embedment = 1.01 * checkOf(cofferdam(thinCap), "embedment").demand;
    const at = (relievedWaterDepth) =>
      checkOf(cofferdam(thinCap, { embedment, uplift: { relievedWaterDepth } }), "embedment");
    expect(at(14.5)).toMatchObject({
      status: "NOT_CHECKED",
      reason: expect.stringContaining("the head under"),
    });
    expect(at(16).status).toBe("PASS");
  });

  test("does not take pumping in the cut for relief under the clay", () => {
    expect(checkOf(cofferdam(thinCap, {}, { frontWaterDepth: 25 }), "uplift").status).toBe("FAIL");
  });

  test("finds a seam of clay under a floor of sand", () => {
    const check = checkOf(cofferdam([sand(19), clay(2), sand(60)]), "uplift");
    expect(check.capacity).toBeCloseTo((3 * 125 + 2 * 110) / (19 * 62.4), 9);
  });

  test("is cut off by sheet piles that seal into a lower clay, and by nothing else", () => {
    const layers = [clay(21), sand(9), clay(60, 3000)];
    const statuses = [
      { embedment: 17 },
      { embedment: 14.5 },
      { embedment: undefined },
      { kind: "SOLDIER_PILE", spacing: 8, width: 2, embedment: 17 },
    ].map((wall) => checkOf(cofferdam(layers, wall), "uplift").status);
    expect(statuses).toEqual(["PASS", "FAIL", "FAIL", "FAIL"]);
  });

  test("is not cut off by a seam too thin to seal", () => {
    const layers = [clay(21), sand(12), clay(0.5), sand(60)];
    expect(checkOf(cofferdam(layers, { embedment: 30 }), "uplift").status).toBe("FAIL");
  });

  test("is not passed for a dig right through the cap, until the head is relieved", () => {
    const layers = [clay(12), sand(60)];
    expect(checkOf(cofferdam(layers), "uplift")).toMatchObject({
      status: "NOT_CHECKED",
      reason: expect.stringContaining("12 ft"),
    });
    expect(checkOf(cofferdam(layers, { uplift: { relievedWaterDepth: 12 } }), "uplift").status).toBe("PASS");
  });

  test("is no check without a cap, or without a head", () => {
    expect(checkOf(cofferdam([sand(60)]), "uplift")).toBeUndefined();
    expect(checkOf(cofferdam([sand(10), clay(60)]), "uplift")).toBeUndefined();
    expect(checkOf(cofferdam(thinCap, {}, { waterDepth: 16 }), "uplift")).toBeUndefined();
  });

  test("follows what the engineer says that a layer is", () => {
    const silt = { thickness: 21, unitWeight: 110, frictionAngle: 26, cohesion: 300 };
    expect(calculate(cofferdam([silt, sand(60)])).warnings).toContainEqual(
      expect.objectContaining({ code: "CLAY_OR_SAND", path: "soil.layers.0.behaviour" }),
    );
    expect(checkOf(cofferdam([{ ...silt, behaviour: "CLAY" }, sand(60)]), "uplift").status).toBe("FAIL");
    expect(checkOf(cofferdam([{ ...silt, behaviour: "SAND" }, sand(60)]), "uplift")).toBeUndefined();
  });
});

describe("piping", () => {
  const piping = { safetyFactor: 2 };

  test("is not passed through a cap of clay, and is left out where uplift covers it", () => {
    const thickCap = [clay(60), sand(60)];
    expect(checkOf(cofferdam(thickCap), "uplift").status).toBe("PASS");
    expect(checkOf(cofferdam(thickCap), "piping")).toBeUndefined();
    expect(checkOf(cofferdam(thickCap, { piping }), "piping")).toMatchObject({ status: "NOT_CHECKED" });
  });

  test.each([
    ["a floor of clay", [clay(90, 2500)], {}],
    ["sheets that seal into clay", [sand(18), clay(90, 2500)], {}],
    ["soldier piles in clay", [clay(90, 2500)], { kind: "SOLDIER_PILE", spacing: 8, width: 2 }],
  ])("is no check for %s", (_name, layers, wall) => {
    expect(checkOf(cofferdam(layers, { embedment: 5, ...wall }), "piping")).toBeUndefined();
  });

  test("warns that a cut with no width is taken as wide", () => {
    const { warnings } = calculate({ ...cofferdam([sand(60)], { piping }), excavation: { depth: 16 } });
    expect(warnings.map(({ code }) => code)).toEqual(["WIDTH_NOT_GIVEN"]);
  });

  // ic/ie = (62.6/62.4)/(14/40) = 2.87. With the whole head lost inside, it would be 1.43.
  test("is not passed in a cut so narrow that most of the head is lost inside it", () => {
    const wide = cofferdam([sand(60)], { piping });
    expect(checkOf(wide, "piping").status).toBe("PASS");
    const narrow = { ...wide, excavation: { depth: 16, width: 6 } };
    expect(checkOf(narrow, "piping")).toMatchObject({ status: "NOT_CHECKED", utilization: null });
    expect(checkOf({ ...narrow, wall: { ...wide.wall, embedment: 30 } }, "piping").status).toBe("PASS");
  });
});

describe("heave", () => {
  const dry = (depth, width, layers, pressure = 0) => ({
    ...US,
    excavation: { depth, width },
    soil: { layers },
    loads: [{ id: "yard", kind: "UNIFORM", pressure }],
    wall: { kind: "SHEET_PILE", heave: { bearingFactor: 7 } },
  });

  test("is least on the way down where the cut ends on firm ground", () => {
    // FS = c·Nc/(γH + q − cH/T) with T = 24 − H is least where T² = 24c/γ.
    const below = Math.sqrt((24 * 350) / 110);
    const depth = 24 - below;
    const check = checkOf(dry(24, 60, [clay(24, 350), sand(30)], 600), "heave");
    expect(check.capacity).toBeCloseTo((350 * 7 * 0.84) / (110 * depth + 600 - (350 * depth) / below), 6);
    expect(check).toMatchObject({ status: "FAIL", stage: "Digging past 15.26 ft" });
  });

  test.each([
    ["sand", sand(60), "PASS"],
    ["hard clay", clay(60, 4000), "PASS"],
    ["more soft clay", clay(60, 330), "FAIL"],
  ])("under 3 ft of soft clay, %s decides it", (_name, below, status) => {
    expect(checkOf(dry(17, 25, [clay(20, 300), below]), "heave").status).toBe(status);
  });

  // 200 × 7 × 0.84/(110 × 20) = 0.535
  test("is not passed on the shear of a stiff crust, in a deep cut over soft clay", () => {
    const over = (cohesion) => checkOf(dry(20, 12, [clay(20, 1400), clay(60, cohesion)]), "heave");
    expect(over(200)).toMatchObject({ status: "NOT_CHECKED", reason: expect.stringContaining("only 0.535") });
    expect(over(600).status).toBe("PASS");
    expect(checkOf(dry(20, 12, [clay(21, 1400), clay(60, 200)]), "heave").status).toBe("NOT_CHECKED");
  });

  test("takes no notice of a thin seam in sand, or of a footing below the clay", () => {
    expect(checkOf(dry(24, 30, [sand(18), clay(0.5, 400), sand(60)]), "heave")).toBeUndefined();
    const bare = dry(12, 40, [clay(25, 600), sand(60)]);
    const footing = { id: "footing", kind: "STRIP", pressure: 8000, from: 2, to: 12, depth: 30 };
    expect(checkOf({ ...bare, loads: [footing] }, "heave").capacity).toBe(checkOf(bare, "heave").capacity);
  });

  test("asks for the width of a cut that is dug through clay", () => {
    expect(checkOf(dry(20, undefined, [clay(10), sand(60)]), "heave").status).toBe("NOT_CHECKED");
  });

  const ground = fc.record({
    depth: fc.integer({ min: 6, max: 30 }),
    width: fc.integer({ min: 4, max: 60 }),
    layers: fc.array(
      fc.oneof(
        fc.integer({ min: 2, max: 20 }).map(sand),
        fc
          .tuple(fc.integer({ min: 2, max: 20 }), fc.integer({ min: 200, max: 1500 }))
          .map((two) => clay(...two)),
      ),
      { minLength: 1, maxLength: 4 },
    ),
  });

  test("is never better for a deeper cut, and is the same in SI", async () => {
    const found = (design) => checkOf(design, "heave")?.capacity ?? Infinity;
    await fc.assert(
      fc.property(ground, ({ depth, width, layers }) => {
        const design = dry(depth, width, layers, 300);
        for (const share of [0.3, 0.55, 0.8, 0.95])
          expect(found(design)).toBeLessThanOrEqual(
            found(dry(depth * share, width, layers, 300)) * (1 + 1e-6),
          );
        expect(1 / found(convertDesign(design, "SI"))).toBeCloseTo(1 / found(design), 5);
      }),
      seeded(60),
    );
  });
});
