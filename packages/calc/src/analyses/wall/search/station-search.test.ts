import * as fc from "fast-check";
import { expect, test } from "vitest";
import { resolveSite } from "../../../site/site.ts";
import { between, localLoad, several } from "../../../testing/random-designs.ts";
import { wallDesign } from "../../../testing/random-walls.ts";
import { seeded } from "../../../testing/seeded.ts";
import { analyseWall } from "../analyse-wall.ts";
import { supportExtreme } from "../model/worst-stage.ts";

const analysed = (design) => analyseWall(design, resolveSite(design));

/** The design with all its loads in a case at each station, so that nothing is searched. */
function fixedAt(design, stations) {
  const loads = design.loads.map(({ id }) => ({ id }));
  return { ...design, loadCases: stations.map((station, index) => ({ id: `at-${index}`, station, loads })) };
}

/** Every half foot past the loads, then far from them. */
const SWEEP = [...Array.from({ length: 221 }, (_, index) => index / 2 - 45), -400, -100, -60, 80, 120, 400];

/** Each check's demand and each stage's figures, by name. One that lacks equilibrium is worse than any number. */
function resultsOf({ wall, checks }) {
  const figures = [...wall.stages, wall].flatMap((stage) => [
    ...["requiredEmbedment", "maxMoment", "maxShear", "maxDeflection"].map((key) => [
      `${stage.id} ${key}`,
      stage[key],
    ]),
    ...stage.supports.map(({ id, horizontalLoad }) => [`${stage.id} ${id}`, horizontalLoad]),
  ]);
  // The demand on a support that is only ever pulled is the size of its least pull, so there greater is not worse.
  const isPushed = (id) => (supportExtreme(wall, id).value ?? Infinity) > 0;
  const demands = checks
    .filter(({ subject, subjectId }) => subject !== "SUPPORT" || isPushed(subjectId))
    .map(({ id, demand }) => [id, demand]);
  const named = [...demands, ...figures];
  return new Map(named.map(([name, value]) => [name, value ?? Infinity]));
}

function expectNoWorseStation(design) {
  const opposite = design.loads.map((load) => load.station ?? (load.stationFrom + load.stationTo) / 2);
  const [searched, swept] = [analysed(design), analysed(fixedAt(design, [...opposite, ...SWEEP]))];
  const found = resultsOf(searched);
  const missed = [...resultsOf(swept)]
    .map(([name, worst]) => ({ name, worst, found: found.get(name) }))
    .filter(({ worst, found }) => worst > 0 && !(found >= 0.998 * worst));
  expect(missed).toEqual([]);
  const reversals = ({ warnings }) =>
    warnings.filter(({ code }) => code === "SUPPORT_REVERSED").map(({ path }) => path);
  expect(reversals(searched)).toEqual(expect.arrayContaining(reversals(swept)));
}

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
  {
    name: "lagging beside a small footing, which the piles hardly feel",
    excavation: { depth: 36.6 },
    soil: { layers: [{ thickness: 60, unitWeight: 120, frictionAngle: 34 }] },
    loads: [
      mat(2916, [11.2, 28.8], [7.4, 25], 0),
      { ...mat(7114, [0.5, 1.1], [-8.9, -8.3], 11.2), id: "footing" },
    ],
    supports: [{ id: "level", depth: 9 }],
    wall: { kind: "SOLDIER_PILE", spacing: 6, width: 2, lagging: { thickness: 4, allowableBending: 1500 } },
  },
];

test.each(designs)("the search finds what a sweep of the wall does, for $name", (given) => {
  expectNoWorseStation({
    format: "shorebook.design/1",
    units: "US",
    surcharge: { minimum: "NONE" },
    ...given,
  });
});

/** Such as an outrigger's float or a post's footing, close to the wall. */
const smallPad = fc
  .tuple(between(2000, 12_000), between(0, 3), between(-30, 30), between(0.5, 3), between(0, 12))
  .map(([pressure, from, station, side, depth]) =>
    mat(pressure, [from, from + side], [station, station + side], depth),
  );

test("no station along the wall is worse than the search finds, for any check", async () => {
  const walls = fc.oneof(wallDesign(0, 0), wallDesign(1, 1), wallDesign(2, 4));
  // Each try is a whole sweep, so shrinking a failure would take many minutes.
  const cases = fc.noShrink(fc.tuple(walls, several(fc.oneof(localLoad, smallPad), 4)));
  await fc.assert(
    fc.property(cases, ([given, loads]) => expectNoWorseStation({ ...given, loads })),
    seeded(60),
  );
});

test("of a hundred loads along a wall, none is passed over", () => {
  const pad = (index) => ({
    ...mat(index === 57 ? 4100 : 4000, [1, 3], [50 * index, 50 * index + 2], 0),
    id: `pad-${index}`,
  });
  const design = {
    format: "shorebook.design/1",
    units: "US",
    excavation: { depth: 10 },
    soil: { layers: [{ thickness: 60, unitWeight: 120, frictionAngle: 34 }] },
    loads: Array.from({ length: 100 }, (_, index) => pad(index)),
    wall: sheetPile,
  };
  expect(analysed(design).wall.maxMoment).toBe(analysed(fixedAt(design, [50 * 57 + 1])).wall.maxMoment);
});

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
  const embedmentAt = (station) => analysed(fixedAt(design, [station])).wall.requiredEmbedment;
  expect([-30, -24, 0].map((station) => embedmentAt(station) === null)).toEqual([false, true, false]);
  expect(analysed(design).wall.requiredEmbedment).toBeNull();
});
