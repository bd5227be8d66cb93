import { expect, test } from "vitest";
import { resolveSite } from "../../../site/site.ts";
import { analyseWall } from "../analyse-wall.ts";

const analysed = (design) => analyseWall(design, resolveSite(design));

const sheetPile = { kind: "SHEET_PILE", safetyFactor: 1.5 };
const clay = (thickness, frictionAngle, cohesion) => ({
  thickness,
  unitWeight: 122,
  frictionAngle,
  cohesion,
});
const mat = (pressure, [from, to], [stationFrom, stationTo], depth) => ({
  id: "mat",
  kind: "AREA",
  pressure,
  from,
  to,
  stationFrom,
  stationTo,
  depth,
});

const designs = [
  {
    name: "a footing buried far below a shallow cut",
    result: (wall) => wall.requiredEmbedment,
    excavation: { depth: 3.6 },
    soil: { layers: [{ thickness: 3.6, unitWeight: 103, frictionAngle: 31 }], waterDepth: 0.1 },
    loads: [
      mat(1100, [6, 36], [-17, 5], 12),
      { id: "crane", kind: "POINT", force: 109_000, setback: 22, station: -21 },
    ],
    wall: sheetPile,
  },
  {
    name: "a narrow footing against the wall",
    result: (wall) => wall.maxShear,
    excavation: { depth: 17.08 },
    surcharge: { minimum: "TOP_10_FT" },
    soil: { layers: [clay(17.08, 12, 2100)], waterDepth: 13, diagram: "FHWA" },
    loads: [
      mat(2100, [0.02, 0.55], [3, 22], 3.95),
      { id: "truck", kind: "TRUCK", setback: 1.44, station: -15.4, orientation: "PERPENDICULAR" },
    ],
    supports: [0, 2.15, 10.8].map((depth, index) => ({ id: `level-${index}`, depth })),
    wall: sheetPile,
  },
  {
    name: "a shear whose other sign is greater opposite the load",
    result: (wall) => wall.maxShear,
    excavation: { depth: 6.07 },
    soil: { layers: [{ ...clay(24.5, 12, 700), unitWeight: 124 }, clay(30, 0, 190)] },
    loads: [
      mat(3346, [4.08, 38.64], [15.42, 31.62], 0),
      { id: "crane", kind: "POINT", force: 42_250, setback: 34.5, station: -29 },
    ],
    wall: { kind: "SOLDIER_PILE", spacing: 4.05, width: 1.47, safetyFactor: 1.5 },
  },
  {
    name: "a tip that passes into a weaker layer opposite the load",
    result: (wall) => wall.maxShear,
    excavation: { depth: 6.11 },
    surcharge: { minimum: "FULL_DEPTH" },
    soil: {
      layers: [
        { thickness: 13.84, unitWeight: 104.34, frictionAngle: 32.75 },
        { thickness: 4.23, unitWeight: 125.72, frictionAngle: 36.6 },
        { thickness: 3.57, unitWeight: 127.68, frictionAngle: 31.68 },
      ],
      waterDepth: 13.49,
    },
    loads: [
      { id: "crane", kind: "POINT", force: 103_089, setback: 6.86, station: 25.97 },
      { id: "truck", kind: "TRUCK", setback: 35.08, station: 16.84 },
    ],
    wall: { kind: "SOLDIER_PILE", spacing: 6.64, width: 1.33, method: "CONVENTIONAL", safetyFactor: 1 },
  },
  {
    name: "a support that a narrow mat eases opposite it, and loads to either side",
    result: (wall) => wall.supports[0].horizontalLoad,
    excavation: { depth: 14.66 },
    surcharge: { minimum: "TOP_10_FT" },
    soil: {
      layers: [{ thickness: 21.53, unitWeight: 119.78, frictionAngle: 40.18 }],
      waterDepth: 4.85,
      frontWaterDepth: 21.6,
      diagram: "TRIANGULAR",
    },
    loads: [mat(2626, [0.08, 24.64], [-0.09, 0.96], 0)],
    supports: [8.8, 7.33].map((depth, index) => ({ id: `level-${index}`, depth })),
    wall: { kind: "SOLDIER_PILE", spacing: 5.72, width: 2.93, safetyFactor: 1.5 },
  },
];

test.each(designs)(
  "the search finds what a sweep of the wall does, for $name",
  ({ name, result, ...given }) => {
    const design = {
      format: "shorebook.design/1",
      name,
      units: "US",
      surcharge: { minimum: "NONE" },
      ...given,
    };
    const loads = design.loads.map(({ id }) => ({ id }));
    const at = (station) => result(analysed({ ...design, loadCases: [{ id: "case", station, loads }] }).wall);
    const swept = Math.max(...Array.from({ length: 161 }, (_, index) => at(index / 2 - 40)));
    expect(swept).toBeGreaterThan(at(400));
    expect(result(analysed(design).wall)).toBeGreaterThan(0.998 * swept);
  },
);

test("a short stretch with no equilibrium is found where the factored tip changes layer", () => {
  const loads = [
    { ...mat(3877, [39.63, 57.1], [18.74, 42.8], 0), id: "far" },
    { ...mat(2321, [20.09, 25.64], [-23.42, 4.66], 0), id: "near" },
  ];
  const design = {
    format: "shorebook.design/1",
    units: "US",
    excavation: { depth: 16.56 },
    surcharge: { minimum: "NONE" },
    soil: {
      layers: [
        { ...clay(9.02, 0, 1828), unitWeight: 128.88 },
        { thickness: 21.23, unitWeight: 125.25, frictionAngle: 37.17 },
        { ...clay(6.28, 0, 1193), unitWeight: 113.79 },
        { ...clay(4.09, 24, 273), unitWeight: 119.29 },
      ],
      waterDepth: 30.08,
      frontWaterDepth: 43.72,
    },
    loads,
    wall: { kind: "SOLDIER_PILE", spacing: 9.24, width: 2.96, method: "CONVENTIONAL", safetyFactor: 1.3 },
  };
  const embedmentAt = (station) =>
    analysed({ ...design, loadCases: [{ id: "case", station, loads: loads.map(({ id }) => ({ id })) }] }).wall
      .requiredEmbedment;
  expect([-30, -24, 0].map((station) => embedmentAt(station) === null)).toEqual([false, true, false]);
  expect(analysed(design).wall.requiredEmbedment).toBeNull();
});
