import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { appliedDefaults, calculate, convertDesign, tryCalculate } from "../../../index.ts";
import { seeded } from "../../../testing/seeded.ts";

const US = { format: "shorebook.design/1", units: "US" };
const sand = { name: "Sand", thickness: 60, unitWeight: 120, frictionAngle: 32 };
const clay = { name: "Clay", thickness: 60, unitWeight: 120, frictionAngle: 0, cohesion: 1400 };
const section = { sectionModulus: 60, shearArea: 10 };
const strut = (id, depth, capacity = 200_000) => ({ id, depth, spacing: 8, capacity });
const checkOf = (design, id) => calculate(design).checks.find((check) => check.id === `wall:${id}`);
const passing = (design) =>
  calculate(design)
    .checks.filter(({ status }) => status === "PASS")
    .map(({ id }) => id.slice("wall:".length));
const unproven = (words) => ({
  status: "NOT_CHECKED",
  utilization: null,
  reason: expect.stringMatching(words),
});

const trench = (wall, changes) => ({
  ...US,
  excavation: { depth: 15, width: 10 },
  soil: { diagram: "PECK", layers: [sand] },
  supports: [strut("top", 3), strut("low", 10)],
  wall: { kind: "SHEET_PILE", embedment: 12, section, ...wall },
  ...changes,
});

describe("the forces in a wall assume a toe", () => {
  test.each(["HINGE", "TRIBUTARY"])("by %s, nothing passes without one", (method) => {
    expect(passing(trench({ method }))).toEqual([
      "embedment",
      "bending",
      "shear",
      "support:top",
      "support:low",
    ]);
    expect(passing(trench({ method, embedment: 0 }))).toEqual([]);
    expect(checkOf(trench({ method, embedment: 1 }), "support:low")).toMatchObject(
      unproven(/holds the wall's toe/),
    );
  });

  test("a toe that holds, but without its safety factor, fails alone", () => {
    const needed = calculate(trench({ safetyFactor: 1 })).wall.requiredEmbedment;
    expect(passing(trench({ embedment: 1.01 * needed }))).toEqual([
      "bending",
      "shear",
      "support:top",
      "support:low",
    ]);
  });

  test("a failure stands without one", () => {
    const weak = trench({ embedment: 0 }, { supports: [strut("top", 3, 100), strut("low", 10)] });
    expect(checkOf(weak, "support:top").status).toBe("FAIL");
  });

  test("the tributary method does not pass a strut where no toe can hold", () => {
    const soil = { diagram: "PECK", layers: [{ ...clay, cohesion: 300 }] };
    expect(checkOf(trench({ method: "TRIBUTARY" }, { soil }), "support:low")).toMatchObject(unproven(/toe/));
  });

  test("a cantilever fails where the soft clay under its pivot cannot hold it", () => {
    const on = (below, embedment) => ({
      ...US,
      excavation: { depth: 10, width: 20 },
      soil: { layers: [{ ...sand, thickness: 10 }, { ...clay, thickness: 4, cohesion: 2000 }, below] },
      wall: { kind: "SHEET_PILE", embedment },
    });
    const soft = { ...clay, cohesion: 450 };
    const needed = calculate(on(soft)).wall.requiredEmbedment;
    expect(checkOf(on({ ...clay, cohesion: 9000 }, 1.1 * needed), "embedment").status).toBe("PASS");
    expect(checkOf(on(soft, needed), "embedment")).toMatchObject({
      status: "FAIL",
      reason: expect.stringMatching(/push back/),
    });
  });
});

test("a support's capacity is not passed over for want of a wall", () => {
  const { checks } = calculate({ ...trench(), wall: undefined });
  expect(checks).toMatchObject([unproven(/Add a wall/), unproven(/Add a wall/)]);
});

test("nothing passes on an analysis in which a strut pulls", () => {
  const design = trench({ overdig: 0, embedment: 30 }, { supports: [strut("top", 9), strut("low", 10)] });
  expect(calculate(design).warnings.map(({ code }) => code)).toContain("SUPPORT_REVERSED");
  expect(checkOf(design, "support:low")).toMatchObject(unproven(/pull/));
});

describe("a point load nearer than the fitted formula can tell", () => {
  const beside = (load, thickness) => ({
    ...US,
    excavation: { depth: 20 },
    soil: { layers: [sand] },
    loads: [{ id: "outrigger", ...load }],
    wall: { kind: "SOLDIER_PILE", spacing: 6, width: 2, lagging: { thickness, allowableBending: 1500 } },
  });
  const point = { kind: "POINT", force: 60_000, setback: 3 };
  const pad = { kind: "AREA", pressure: 15_000, from: 2, to: 4, stationFrom: -1, stationTo: 1 };

  test("does not pass lagging that its pad would break", () => {
    expect(checkOf(beside(pad, 4), "lagging").status).toBe("FAIL");
    expect(checkOf(beside(point, 4), "lagging")).toMatchObject(unproven(/outrigger .* pad/));
  });

  test("passes lagging that holds either way", () => {
    expect([pad, point].map((load) => checkOf(beside(load, 8), "lagging").status)).toEqual(["PASS", "PASS"]);
  });
});

test("a diagram that nobody chose does not pass a strut that Peck's envelope would fail", () => {
  const under = (diagram) =>
    trench(
      { overdig: 0 },
      { soil: { diagram, layers: [sand] }, supports: [strut("top", 3, 17_000), strut("low", 10)] },
    );
  const statuses = ["PECK", "TRIANGULAR", undefined].map(
    (diagram) => checkOf(under(diagram), "support:top").status,
  );
  expect(statuses).toEqual(["FAIL", "PASS", "NOT_CHECKED"]);
});

describe("a backslope", () => {
  const bank = (layers, wall, backslope = 25) => ({
    ...US,
    excavation: { depth: 10 },
    soil: { backslope, layers },
    wall: { kind: "SHEET_PILE", ...wall },
  });

  test("is not passed on a given Ka that leaves it out", () => {
    const level = calculate(bank([{ ...sand, ka: 0.3 }])).wall.requiredEmbedment;
    const design = bank([{ ...sand, ka: 0.3 }], { embedment: 1.02 * level });
    expect(checkOf(design, "embedment")).toMatchObject(unproven(/theory's Ka/));
    expect(checkOf({ ...design, soil: { layers: design.soil.layers } }, "embedment").status).toBe("PASS");
  });

  test("is not passed on any Ka where it is too steep to stand", () => {
    const design = bank([{ ...clay, ka: 1 }], { embedment: 25 });
    expect(checkOf(design, "embedment")).toMatchObject(unproven(/could not stand/));
  });

  test("is not passed on an envelope for clay", () => {
    const soil = { diagram: "PECK", backslope: 10, layers: [{ ...clay, frictionAngle: 15 }] };
    expect(checkOf(trench({}, { soil }), "support:top")).toMatchObject(unproven(/backslope/));
  });

  test("takes no notice of a clay far below the tip", () => {
    const { wall, soilSteps } = calculate(bank([sand, clay]));
    expect(wall.requiredEmbedment).toBeCloseTo(calculate(bank([sand])).wall.requiredEmbedment, 9);
    expect(soilSteps.map(({ title }) => title)).not.toContain("Clay: horizontal coefficient");
  });

  test("gives no figures for a wall that would have to reach that clay, and refuses one that does", () => {
    const layers = [{ ...sand, thickness: 15 }, clay];
    expect(calculate(bank(layers)).wall).toMatchObject({
      requiredEmbedment: null,
      maxMoment: null,
      noEquilibrium: expect.stringMatching(/would have to reach Clay/),
    });
    const { errors } = tryCalculate(bank(layers, { embedment: 8 }));
    expect(errors).toMatchObject([{ path: "soil.backslope" }]);
    expect(errors[0].message).not.toContain("Ka");
  });
});

describe("clay or sand", () => {
  const thrust = (layer, soil) =>
    calculate(trench({}, { soil: { diagram: "PECK", layers: [layer], ...soil } })).cases[0];

  test("once said, the envelope does not jump at 20°", () => {
    const [below, above] = [19.99, 20.01].map((frictionAngle) => ({ ...clay, frictionAngle }));
    // Stiff clay: 0.4·γH over three quarters of the height. Sand: 0.65·Ka·γH² with Ka = tan²35°.
    for (const layer of [below, above]) {
      expect(thrust({ ...layer, behaviour: "CLAY" }).soilThrust).toBeCloseTo(0.4 * 1800 * 15 * 0.75, 6);
      expect(thrust({ ...layer, behaviour: "SAND" }).soilThrust / (0.65 * 0.4903 * 1800 * 15)).toBeCloseTo(
        1,
        2,
      );
    }
  });

  test("a clay needs a strength", () => {
    const { errors } = tryCalculate(trench({}, { soil: { layers: [{ ...sand, behaviour: "CLAY" }] } }));
    expect(errors).toMatchObject([{ path: "soil.layers.0.cohesion" }]);
  });

  test("water adds to the envelope for clay unless the engineer turns it off", () => {
    expect(thrust(clay, { waterDepth: 5 }).waterThrust).toBeCloseTo((62.4 * 10 ** 2) / 2, 6);
    expect(thrust(clay, { waterDepth: 5, addWaterInClay: false }).waterThrust).toBe(0);
    expect(thrust(sand, { waterDepth: 5, addWaterInClay: false }).waterThrust).toBeCloseTo(3120, 6);
  });
});

test("the defaults do not say that lagging arches beside a railroad", () => {
  const wall = {
    kind: "SOLDIER_PILE",
    spacing: 8,
    width: 2,
    lagging: { thickness: 4, allowableBending: 1200 },
  };
  const design = { ...trench(), wall, loads: [{ id: "track", kind: "RAILROAD", setback: 20 }] };
  expect(appliedDefaults(design).find(({ path }) => path === "wall.lagging.arching").value).toBe(false);
});

describe("rounding decides no verdict", () => {
  const statuses = (design) => {
    const { checks, warnings } = calculate(design);
    return [...checks.map(({ id, status }) => `${id} ${status}`), ...warnings.map(({ code }) => code)];
  };

  test("a strut at the centre of the load needs no embedment in clay", () => {
    const design = trench(
      {},
      { excavation: { depth: 10 }, soil: { diagram: "PECK", layers: [clay] }, supports: [strut("mid", 5)] },
    );
    for (const units of ["US", "SI"]) {
      const { wall, checks } = calculate(convertDesign(design, units));
      expect([wall.requiredEmbedment, checks[0].status]).toEqual([0, "PASS"]);
    }
  });

  // 0.65 × ⅓ × 120 × 15 = 390 psf, over 6.5 ft by 8 ft.
  test("a support loaded to exactly its capacity passes", () => {
    const design = trench(
      { method: "TRIBUTARY", overdig: 0 },
      {
        surcharge: { minimum: "NONE" },
        soil: { diagram: "PECK", layers: [{ ...sand, frictionAngle: 30 }] },
        supports: [strut("top", 3, 390 * 6.5 * 8), strut("low", 10)],
      },
    );
    for (const units of ["US", "SI"])
      expect(checkOf(convertDesign(design, units), "support:top")).toMatchObject({
        status: "PASS",
        utilization: 1,
      });
  });

  test("designs in round numbers get the same verdicts and warnings in US and SI", async () => {
    const round = fc.record({
      depth: fc.constantFrom(8, 10, 12, 20),
      shares: fc.subarray([0.25, 0.5, 0.75]),
      layers: fc.array(
        fc.record({
          thickness: fc.constantFrom(4, 5, 10),
          unitWeight: fc.constantFrom(100, 120),
          strength: fc.constantFrom([0, 500], [0, 1500], [20, 200], [30, 0]),
        }),
        { minLength: 1, maxLength: 3 },
      ),
      diagram: fc.constantFrom("PECK", "TRIANGULAR"),
      waterDepth: fc.constantFrom(undefined, 4, 10),
      minimum: fc.constantFrom("NONE", "FULL_DEPTH"),
      embedment: fc.constantFrom(0, 4, 10, 20),
    });
    await fc.assert(
      fc.property(round, ({ depth, shares, layers, diagram, waterDepth, minimum, embedment }) => {
        const strata = layers.map(({ strength: [frictionAngle, cohesion], ...rest }) => ({
          ...rest,
          frictionAngle,
          cohesion,
        }));
        const design = trench(
          { embedment },
          {
            excavation: { depth, width: 20 },
            surcharge: { minimum },
            soil: { diagram, waterDepth, layers: strata },
            supports: shares.map((share) => strut(`at ${share}`, share * depth)),
          },
        );
        expect(statuses(convertDesign(design, "SI"))).toEqual(statuses(design));
      }),
      seeded(300),
    );
  });
});
