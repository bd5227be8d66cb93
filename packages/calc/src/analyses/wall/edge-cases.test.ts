import { expect, test } from "vitest";
import { calculate } from "../../engine/calculate.ts";
import { pairs, sum } from "../../numerics/polyline.ts";

const base = { format: "shorebook.design/1", units: "US", surcharge: { minimum: "NONE" } };

test("the worst deflection is found beside the station where the toe starts to kick back", () => {
  const design = {
    ...base,
    excavation: { depth: 27.63 },
    soil: {
      layers: [
        { thickness: 4.52, unitWeight: 114.43, frictionAngle: 35.91 },
        { thickness: 19.04, unitWeight: 129.51, frictionAngle: 38.36 },
        { thickness: 12.82, unitWeight: 123.79, frictionAngle: 0, cohesion: 436.3 },
        { thickness: 4.64, unitWeight: 108.87, frictionAngle: 35.79 },
      ],
      waterDepth: 22.38,
      frontWaterDepth: 37.24,
      diagram: "PECK",
    },
    loads: [{ id: "mat", kind: "AREA", pressure: 500, from: 7, to: 38, stationFrom: -24, stationTo: 1 }],
    supports: [{ id: "anchor", depth: 19.341 }],
    wall: { kind: "SHEET_PILE", section: { sectionModulus: 48, momentOfInertia: 360 }, safetyFactor: 1 },
  };
  const at = (station) =>
    calculate({ ...design, loadCases: [{ id: "case", station, loads: [{ id: "mat" }] }] }).wall.maxDeflection;
  const swept = Math.max(...Array.from({ length: 81 }, (_, index) => at(index / 4 - 12)));
  expect(swept).toBeGreaterThan(1.03 * at(-11.5));
  expect(calculate(design).wall.maxDeflection).toBeGreaterThan(0.999 * swept);
});

test("a conventional cantilever whose reversal would reach above the cut fails, and says why", () => {
  const layers = [
    { thickness: 2, unitWeight: 100, frictionAngle: 0, cohesion: 200 },
    { thickness: 4.24, unitWeight: 100, frictionAngle: 24, cohesion: 1535 },
    { thickness: 2, unitWeight: 100, frictionAngle: 0, cohesion: 300 },
  ];
  const wall = { kind: "SOLDIER_PILE", spacing: 4, width: 1.98, method: "CONVENTIONAL", safetyFactor: 1 };
  const { checks } = calculate({ ...base, excavation: { depth: 6 }, soil: { layers }, wall });
  expect(checks[0]).toMatchObject({
    id: "wall:embedment",
    status: "FAIL",
    reason: expect.stringContaining("would have to reverse above the cut"),
  });
});

function lowStrutInClay(cohesion, embedment) {
  return calculate({
    ...base,
    excavation: { depth: 20 },
    soil: { layers: [{ thickness: 20, unitWeight: 120, frictionAngle: 0, cohesion }] },
    supports: [{ id: "strut", depth: 17 }],
    wall: { kind: "SHEET_PILE", embedment },
  });
}

test("a toe that kicks back in stiff clay is not failed for ground far below it", () => {
  // By hand, about the strut: 6,000 lb/ft × 11/3 ft = ∫ [(4,400 + 120x)/1.3 − 30x](3 + x) dx, from 0 to D.
  const { wall, checks } = lowStrutInClay(1000, 20);
  expect(wall.requiredEmbedment).toBeCloseTo(1.668, 3);
  expect(checks[0]).toMatchObject({ id: "wall:embedment", status: "PASS" });
});

test.each([
  [1000, 150, "this one reaches weak ground"],
  [400, 6, "from the cut down"],
])("a toe that kicks back in clay of %d psf fails with %d ft of embedment", (cohesion, embedment, reason) => {
  expect(lowStrutInClay(cohesion, embedment).checks[0]).toMatchObject({
    status: "FAIL",
    reason: expect.stringContaining(reason),
  });
});

test("a diagram follows the sharp curve under a buried point load at the wall", () => {
  const { wall } = calculate({
    format: "shorebook.design/1",
    units: "US",
    excavation: { depth: 3.2 },
    soil: { layers: [{ thickness: 20, unitWeight: 100, frictionAngle: 26 }] },
    loads: [
      { id: "pile", kind: "POINT", force: 12_840, setback: 0, station: 0, depth: 7.86 },
      { id: "pad", kind: "AREA", pressure: 1726, stationFrom: 0.36, stationTo: 1.4, from: 0.07, to: 0.59 },
    ],
    loadCases: [{ id: "both", station: 0, loads: [{ id: "pile" }, { id: "pad" }] }],
    wall: { kind: "SHEET_PILE", safetyFactor: 1 },
  });
  // The last point is the pivot's reaction.
  const points = wall.diagrams[0].points.slice(0, -1);
  const strips = pairs(points).map(([a, b]) => ((a.netPressure + b.netPressure) * (b.depth - a.depth)) / 2);
  expect(Math.abs(sum(strips) - points.at(-1).shear)).toBeLessThan(0.002 * sum(strips.map(Math.abs)));
});
