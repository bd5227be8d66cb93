import { describe, expect, test } from "vitest";
import { peakOf } from "../analyses/pressure/reading.ts";
import { convertDesign } from "../design/convert-design.ts";
import { calculate } from "../engine/calculate.ts";
import { withSetback } from "../loads/load.ts";
import { fromUS } from "../units/units.ts";
import { solveLoadLimit } from "./solve-load-limit.ts";

const base = { format: "shorebook.design/1", units: "US" };
const footing = { id: "load", name: "Footing", kind: "LINE", intensity: 9000, setback: 12 };
/** Dug to 6 ft, and then to 24 ft. */
const propped = {
  ...base,
  excavation: { depth: 24 },
  soil: { layers: [{ thickness: 60, unitWeight: 120, frictionAngle: 34 }] },
  wall: { kind: "SHEET_PILE", overdig: 2, embedment: 30, section: { sectionModulus: 120 } },
  supports: [{ id: "prop", name: "Prop", depth: 4 }],
  loads: [footing],
};
const drain = {
  id: "drain",
  name: "Drain",
  insideDiameter: 24,
  cover: 2.5,
  unitWeight: 120,
  installation: { kind: "TRENCH", width: 4, backfill: "GRANULAR" },
  bedding: "CLASS_B",
  strengthClass: "III",
  setback: 30,
};
const leg = { id: "load", name: "Leg", kind: "POINT", force: 45_000, setback: 60 };

const moved = (design, setback) => ({
  ...design,
  loads: design.loads.with(0, withSetback(design.loads[0], setback)),
});
const statusesOf = (design) => calculate(design).checks.map(({ status }) => status);
const ask = (design, vary, surchargeLimit) =>
  solveLoadLimit(design, { loadId: "load", vary, surchargeLimit });

describe("a surcharge limit holds at every stage", () => {
  /** The peak of the same loads on a plain cut, with no soil to add to it. */
  const peakOn = ({ units, loads, loadCases }, depth) =>
    peakOf(
      calculate({ ...base, units, loads, loadCases, excavation: { depth: fromUS(depth, "length", units) } }),
    ).total;

  test.each(["US", "SI"])("for a setback, in %s units", (units) => {
    const design = convertDesign(propped, units);
    const limit = fromUS(300, "pressure", units);
    const solution = ask(design, "SETBACK", limit);
    // By hand: a line's peak is 0.4157 Q/x, which is 300 psf at 12.47 ft.
    expect(solution.value / fromUS(12.47, "length", units)).toBeCloseTo(1, 2);
    for (const depth of [6, 24]) expect(peakOn(solution.design, depth)).toBeLessThanOrEqual(limit);
  });

  test("where the final cut alone would allow any setback", () => {
    // By hand: at the wall, a line's peak is 0.203 × 5 Q/H, which is 380 psf on 24 ft and 1,520 psf on 6 ft.
    const near = moved(propped, 0);
    expect([peakOn(near, 24) < 600, peakOn(near, 6) > 1500]).toEqual([true, true]);
    const { outcome, design } = ask(propped, "SETBACK", 600);
    expect(outcome).toBe("FOUND");
    for (const depth of [6, 24]) expect(peakOn(design, depth)).toBeLessThanOrEqual(600);
  });

  test("and on the pad of a point load that is too close for its formula", () => {
    // By hand: the formula gives at most 0.259 Q/H², 26 psf, however near the load stands.
    const design = { ...base, excavation: { depth: 20 }, loads: [{ ...leg, force: 40_000 }] };
    const { value, message } = ask(design, "SETBACK", 600);
    const onPad = (centre) => {
      const edges = { from: centre - 0.5, to: centre + 0.5, stationFrom: -0.5, stationTo: 0.5 };
      return peakOn({ ...design, loads: [{ id: "pad", kind: "AREA", pressure: 40_000, ...edges }] }, 20);
    };
    expect(onPad(value)).toSatisfy((peak) => peak <= 600 && peak > 590);
    expect(message).toContain("Enter Leg as a pad");
  });

  test("in the case that weighs the load most", () => {
    const loadCases = [
      { id: "usual", loads: [{ id: "load" }] },
      { id: "heavy", loads: [{ id: "load", factor: 2 }] },
    ];
    // By hand: 0.4157 × 2Q/12 ft is 300 psf at 4,330 lb/ft.
    expect(ask({ ...propped, loadCases }, "MAGNITUDE", 300).value / 4330).toBeCloseTo(1, 3);
  });
});

describe("every check must pass", () => {
  test("while a pipe's fill is placed too", () => {
    const design = { ...base, loads: [leg], pipes: [{ ...drain, newFill: { height: 6 } }] };
    expect(statusesOf(moved(design, 30))).toEqual(["PASS", "FAIL"]);
    const { value, message } = ask(design, "SETBACK");
    expect(statusesOf(moved(design, value))).toEqual(["PASS", "PASS"]);
    expect(statusesOf(moved(design, value - 0.02))).toEqual(["PASS", "FAIL"]);
    expect(message).toContain("“Drain: D-load while filling” fails");
  });

  test("and one that a setback leaves unmade has not", () => {
    const design = { ...base, loads: [{ ...leg, force: 500 }], pipes: [{ ...drain, cover: 1 }] };
    const { value, message } = ask(design, "SETBACK");
    expect([value, value - 0.02].flatMap((setback) => statusesOf(moved(design, setback)))).toEqual([
      "PASS",
      "NOT_CHECKED",
    ]);
    expect(message).toContain("“Drain: D-load” cannot be checked. Leg can bear on less than 2 ft of cover");
  });

  test("such as lagging beside a point load that is too close for its formula", () => {
    const wall = {
      kind: "SOLDIER_PILE",
      spacing: 6,
      width: 2,
      lagging: { thickness: 4, allowableBending: 1500 },
    };
    const design = { ...propped, wall, loads: [leg] };
    const lagging = (setback) =>
      calculate(moved(design, setback)).checks.find(({ id }) => id === "wall:lagging").status;
    const { value } = ask(design, "SETBACK");
    expect([value - 0.02, value, value + 3].map(lagging)).toEqual(["NOT_CHECKED", "PASS", "PASS"]);
  });

  test("nor has one that any weight at all leaves unmade", () => {
    const design = { ...base, loads: [{ ...leg, setback: 30 }], pipes: [{ ...drain, cover: 1 }] };
    expect(ask(design, "MAGNITUDE")).toMatchObject({
      outcome: "NEVER",
      message: expect.stringContaining("cannot be checked"),
    });
  });

  test("so a pipe that was never placed limits a load as if it lay beneath it", () => {
    const design = {
      ...base,
      loads: [leg],
      pipes: [
        { ...drain, id: "far" },
        { ...drain, setback: undefined },
      ],
    };
    const beneath = { ...base, loads: [leg], pipes: [{ ...drain, setback: 60 }] };
    expect(ask(design, "MAGNITUDE").value / ask(beneath, "MAGNITUDE").value).toBeCloseTo(1, 2);
    expect(ask(design, "SETBACK").outcome).toBe("NEVER");
  });

  test("but one that lacks an input is only counted", () => {
    const { outcome, message } = ask(
      { ...propped, loads: [{ ...footing, kind: "LINE", intensity: 20_000 }] },
      "MAGNITUDE",
    );
    expect(outcome).toBe("FOUND");
    expect(message).toContain("3 of the 5 checks are not made");
  });
});
