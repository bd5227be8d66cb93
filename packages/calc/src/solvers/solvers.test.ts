import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { peakOf } from "../analyses/pressure/reading.ts";
import { convertDesign } from "../design/convert-design.ts";
import { calculate } from "../engine/calculate.ts";
import { setbackOf, withSetback } from "../loads/load.ts";
import table from "../testing/published/appendix-c.json" with { type: "json" };
import { between, load, pipe } from "../testing/random-designs.ts";
import { seeded } from "../testing/seeded.ts";
import { solveLoadLimit } from "./solve-load-limit.ts";
import { solvePipeLimit } from "./solve-pipe-limit.ts";
import { stripTable } from "./strip-table.ts";

const base = { format: "shorebook.design/1", units: "US" };
const sewer = {
  id: "sewer",
  name: "Sewer",
  insideDiameter: 36,
  cover: 5,
  unitWeight: 120,
  installation: { kind: "TRENCH", width: 5, backfill: "ORDINARY_CLAY" },
  bedding: "CLASS_B",
  strengthClass: "III",
};
const outrigger = { id: "load", name: "Outrigger", kind: "POINT", force: 120_000, setback: 5 };
const worst = (design) => Math.max(...calculate(design).checks.map(({ utilization }) => utilization));
const allPass = (design) => calculate(design).checks.every(({ status }) => status === "PASS");
/** Whether the pad under a load that is too close set a limit, which the fitted formula then stays short of. */
const padGoverns = (message, design) =>
  message.includes("may exceed") && calculate(design).warnings.some(({ code }) => code === "LOAD_TOO_CLOSE");

describe("how much a pipe can take", () => {
  test("by hand: 1,350 × 3 × 1.9 − 441 − 2,642 lb/ft is left for 0.7711 × 5 ft of surcharge", () => {
    const design = { ...base, pipes: [sewer] };
    expect(solvePipeLimit(design, { pipeId: "sewer", vary: "SURFACE_PRESSURE" })).toMatchObject({
      value: 1196,
      unit: "psf",
    });
    expect(solvePipeLimit(design, { pipeId: "sewer", vary: "FILL_HEIGHT" })).toMatchObject({
      outcome: "FOUND",
      value: 9.969,
      path: "pipes.0.newFill.height",
      message: "Sewer can take up to 9.969 ft of new fill.",
    });
    expect(solvePipeLimit(convertDesign(design, "SI"), { pipeId: "sewer", vary: "FILL_HEIGHT" }).value).toBe(
      3.038,
    );
  });

  test("put back in, the answer uses up the pipe's strength and no more", async () => {
    const outcomes = new Set();
    await fc.assert(
      fc.property(
        pipe,
        load,
        between(2, 40),
        fc.constantFrom("FILL_HEIGHT", "SURFACE_PRESSURE"),
        (given, item, setback, vary) => {
          const design = { ...base, loads: [item], pipes: [{ ...given, setback }] };
          const solution = solvePipeLimit(design, { pipeId: "pipe", vary });
          outcomes.add(solution.outcome);
          const passesWith = (value) => {
            const put =
              vary === "FILL_HEIGHT"
                ? { newFill: { ...given.newFill, height: value } }
                : { surfacePressure: value };
            return allPass({ ...design, pipes: [{ ...given, setback, ...put }] });
          };
          const { outcome, value } = solution;
          if (outcome === "NEVER")
            return void expect([allPass(design), passesWith(0)]).toEqual([false, false]);
          if (outcome === "ALWAYS")
            return void expect(passesWith(vary === "FILL_HEIGHT" ? 1000 : 1e6)).toBe(true);
          expect(allPass(solution.design)).toBe(true);
          expect([value / 2, value * 1.002 + 1e-6].map(passesWith)).toEqual([true, false]);
        },
      ),
      seeded(60),
    );
    expect([...outcomes]).toEqual(expect.arrayContaining(["FOUND", "NEVER"]));
  });

  test.each([
    [9.3, 2.966],
    [15, 8.666],
    [23, 16.66],
    [29, 22.66],
  ])("stops short of the fill that puts a footing %s ft down on the pipe", (depth, most) => {
    const pipes = [
      {
        ...sewer,
        insideDiameter: 12,
        strengthClass: "V",
        setback: 5,
        installation: { ...sewer.installation, width: 2 },
      },
    ];
    const design = {
      ...base,
      loads: [{ kind: "LINE", id: "footing", intensity: 5000, setback: 5, depth }],
      pipes,
    };
    const step = depth - sewer.cover;
    const verdicts = (height) =>
      calculate({ ...design, pipes: [{ ...pipes[0], newFill: { height } }] }).checks.map(
        ({ status }) => status,
      );
    // The footing first runs through the pipe, which is 16 in across. Higher fill would pass once it is finished.
    expect([step - 1.34, step - 0.01, step, step + 5].map(verdicts)).toEqual([
      ["PASS", "PASS"],
      ["NOT_CHECKED", "NOT_CHECKED"],
      ["FAIL", "FAIL"],
      ["PASS", "FAIL"],
    ]);
    expect(solvePipeLimit(design, { pipeId: "sewer", vary: "FILL_HEIGHT" }).value).toBe(most);
  });

  describe("under an outrigger, where it is shallow", () => {
    const under = (newFill, pipe = {}) => ({
      ...base,
      loads: [{ ...outrigger, force: 30_000 }],
      pipes: [{ ...sewer, cover: 1, setback: 5, newFill, ...pipe }],
    });
    const fillFor = (design) => solvePipeLimit(design, { pipeId: "sewer", vary: "FILL_HEIGHT" });

    test("no fill works while the load stands on the first lift, and the answer says what would", () => {
      const { outcome, message } = fillFor(under({ height: 5 }));
      expect(outcome).toBe("NEVER");
      const wait = Number(/keep the loads off it until ([\d.]+) ft/.exec(message)[1]);
      const passes = (loadedFrom) => allPass(under({ height: 5, loadedFrom }));
      expect([0, 0.99 * wait, wait].map(passes)).toEqual([false, false, true]);
    });

    test("with the load kept off, it needs some fill, and not too much", () => {
      const { least, value, message } = fillFor(under({ height: 5, loadedFrom: 4 }));
      const passes = (height) => allPass(under({ height, loadedFrom: Math.min(height, 4) }));
      expect([0.99 * least, least, value, 1.01 * value].map(passes)).toEqual([false, true, true, false]);
      expect(message).toContain("also needs at least");
    });

    test("an answer below the height that the load waits for is still a valid design", () => {
      const { design, message } = fillFor(under({ height: 40, loadedFrom: 40 }));
      expect(allPass(design)).toBe(true);
      expect(message).toContain("come on when it is finished");
    });

    test("its surface pressure is limited by the first lift that is loaded", () => {
      const design = under({ height: 5, loadedFrom: 2.5 }, { strengthClass: "IV" });
      const solution = solvePipeLimit(design, { pipeId: "sewer", vary: "SURFACE_PRESSURE" });
      expect(allPass(solution.design)).toBe(true);
      expect(worst(solution.design)).toBeGreaterThan(0.998);
    });
  });

  test("has no answer where the pipe cannot be checked at any value", () => {
    const design = { ...base, excavation: { depth: 20 }, pipes: [{ ...sewer, setback: -4 }] };
    expect(solvePipeLimit(design, { pipeId: "sewer", vary: "FILL_HEIGHT" })).toMatchObject({
      outcome: "NEVER",
      message: expect.stringContaining("“Sewer: D-load” cannot be checked. The cut exposes"),
    });
  });

  test("is not answered for a pipe that is missing or not checked", () => {
    const design = { ...base, pipes: [{ ...sewer, bedding: undefined }] };
    expect(() => solvePipeLimit(design, { pipeId: "other", vary: "FILL_HEIGHT" })).toThrow('no pipe "other"');
    expect(() => solvePipeLimit(design, { pipeId: "sewer", vary: "FILL_HEIGHT" })).toThrow(
      "Give Sewer a bedding",
    );
  });
});

describe("how far back a load must stay", () => {
  test("is past the pipe, though nearer the wall it passes too", () => {
    const design = { ...base, loads: [outrigger], pipes: [{ ...sewer, setback: 30 }] };
    const solution = solveLoadLimit(design, { loadId: "load", vary: "SETBACK" });
    expect(worst(design)).toBeLessThan(1);
    expect(solution.value).toBeGreaterThan(30);
    expect(worst(solution.design)).toSatisfy((utilization) => utilization <= 1 && utilization > 0.995);
    expect(solution.message).toContain("“Sewer: D-load” fails");
  });

  test("is found where the pipe fails only within inches of one setback", () => {
    const pipes = [
      { ...sewer, setback: 30 },
      { ...sewer, id: "busy", surfacePressure: 1190, clearOfLoads: true },
    ];
    const mat = {
      id: "load",
      kind: "AREA",
      pressure: 1000,
      from: 29,
      to: 31.7,
      stationFrom: 0,
      stationTo: 3,
    };
    const { value: pressure } = solveLoadLimit(
      { ...base, loads: [mat], pipes },
      { loadId: "load", vary: "MAGNITUDE" },
    );
    const point = { ...outrigger, setback: 30 };
    const { value: force } = solveLoadLimit(
      { ...base, loads: [point], pipes },
      { loadId: "load", vary: "MAGNITUDE" },
    );
    const setback = (item) =>
      solveLoadLimit({ ...base, loads: [item], pipes }, { loadId: "load", vary: "SETBACK" });
    expect(setback({ ...point, force }).outcome).toBe("ALWAYS");
    expect(setback({ ...point, force: force * 1.002 }).value).toSatisfy(
      (value) => value > 30 && value < 30.3,
    );
    expect(setback({ ...mat, pressure: pressure * 1.002 }).value).toSatisfy(
      (value) => value > 30.4 && value < 30.8,
    );
  });

  test("for a line, by hand: its peak is 0.4157 Q/x", () => {
    const design = {
      ...base,
      excavation: { depth: 20 },
      loads: [{ id: "load", kind: "LINE", intensity: 5000, setback: 2 }],
    };
    expect(solveLoadLimit(design, { loadId: "load", vary: "SETBACK", surchargeLimit: 150 }).value).toBe(
      13.86,
    );
  });

  test("keeps the surcharge within a limit from there on, and not just nearer", async () => {
    let found = 0;
    await fc.assert(
      fc.property(
        load.filter((item) => setbackOf(item) !== undefined),
        between(8, 30),
        between(80, 600),
        (item, depth, surchargeLimit) => {
          const design = { ...base, excavation: { depth }, loads: [item] };
          const { outcome, value, message } = solveLoadLimit(design, {
            loadId: "load",
            vary: "SETBACK",
            surchargeLimit,
          });
          const peakAt = (setback) =>
            peakOf(calculate({ ...design, loads: [withSetback(item, setback)] })).total;
          const start = value ?? (item.kind === "RAILROAD" ? 4.25 : 0);
          for (const further of [0, 0.1, 0.5, 1, 2, 4, 8, 16])
            expect(peakAt(start + further)).toBeLessThanOrEqual(surchargeLimit * (1 + 1e-9));
          if (outcome !== "FOUND") return;
          if (padGoverns(message, { ...design, loads: [withSetback(item, value * 0.998)] })) return;
          found += 1;
          // The fitted formulas step up at 0.4H, so the stretch that fails may lie wholly between there and the answer.
          const nearer = [0.998, 0.999, 0.9999].map((share) => peakAt(value * share));
          expect(Math.max(...nearer)).toBeGreaterThan(surchargeLimit * 0.995);
        },
      ),
      seeded(40),
    );
    expect(found).toBeGreaterThan(10);
  });

  test("says plainly when no value works", () => {
    const design = { ...base, excavation: { depth: 20 }, loads: [outrigger] };
    expect(solveLoadLimit(design, { loadId: "load", vary: "SETBACK", surchargeLimit: 50 })).toMatchObject({
      outcome: "NEVER",
      value: null,
      message: "No setback works: the surcharge exceeds 50 psf even with Outrigger 10,000 ft back.",
    });
  });

  test.each([
    [{ loadId: "other" }, 'no load "other"'],
    [{ loadId: "yard", surchargeLimit: 100 }, "has no setback"],
    [{ surchargeLimit: -1 }, "above 0"],
    [{}, "No check feels Outrigger"],
  ])("is not answered for %j", (question, message) => {
    const design = {
      ...base,
      excavation: { depth: 20 },
      loads: [outrigger, { id: "yard", kind: "ALTERNATE_TRAFFIC" }],
    };
    expect(() => solveLoadLimit(design, { loadId: "load", vary: "SETBACK", ...question })).toThrow(message);
  });
});

test("how heavy a load may be, put back in, just reaches the limit", async () => {
  await fc.assert(
    fc.property(load, between(80, 600), (item, surchargeLimit) => {
      const design = { ...base, excavation: { depth: 15 }, loads: [item] };
      const solution = solveLoadLimit(design, { loadId: "load", vary: "MAGNITUDE", surchargeLimit });
      const share = peakOf(calculate(solution.design ?? design)).total / surchargeLimit;
      expect(share).toBeLessThanOrEqual(1 + 1e-9);
      if (solution.outcome === "FOUND" && !padGoverns(solution.message, design))
        expect(share).toBeGreaterThan(0.994);
    }),
    seeded(60),
  );
});

describe("the strip table", () => {
  test("for 300 psf is Appendix C", () => {
    const { rows } = stripTable({
      units: "US",
      pressure: 300,
      distances: table.map((_, index) => index + 1),
    });
    const gaps = rows.flatMap(({ depth, pressures }) =>
      pressures.map((pressure, column) => Math.abs(pressure - table[column][depth - 1])),
    );
    expect(gaps).toHaveLength(1600);
    expect(Math.max(...gaps)).toBeLessThan(0.006);
  });

  test("scales to any pressure, units and wall", () => {
    const { rows } = stripTable({
      units: "SI",
      pressure: 6,
      distances: [0, 0.5],
      depths: [0, 0.5],
      wallMovement: "YIELDING",
    });
    expect(rows.map(({ pressures }) => pressures)).toEqual([
      [0, expect.closeTo(3, 9)],
      [0, expect.closeTo(0.5451, 4)],
    ]);
  });

  test("refuses what is out of range", () => {
    expect(() => stripTable({ units: "US", pressure: Number.NaN })).toThrow("The pressure is NaN");
    expect(() => stripTable({ units: "US", pressure: 1, depths: [1, -2] })).toThrow("A depth is -2");
    expect(() => stripTable({ units: "US", pressure: 1, distances: Array(201).fill(1) })).toThrow(
      "The limit is 200",
    );
  });
});
