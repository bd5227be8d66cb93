import { convertDesign, DESIGN_FORMAT } from "@shorebook/calc";
import { seeded } from "@shorebook/calc/testing/seeded";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { mergeDesigns } from "./merge-designs.ts";

const base = {
  format: DESIGN_FORMAT,
  units: "US",
  excavation: { depth: 20 },
  soil: {
    layers: [
      { thickness: 6, unitWeight: 110, frictionAngle: 28 },
      { thickness: 30, unitWeight: 125, frictionAngle: 35 },
    ],
  },
  loads: [
    { id: "road", name: "Haul road", kind: "TRAFFIC", from: 9, to: 21 },
    { id: "store", name: "Storage", kind: "STRIP", pressure: 1000, from: 30, to: 60 },
  ],
  loadCases: [{ id: "both", loads: [{ id: "road" }, { id: "store" }] }],
};

function edited(...edits) {
  const document = structuredClone(base);
  for (const edit of edits) edit(document);
  return document;
}

const removeRoad = ({ loads, loadCases }) => {
  loads.shift();
  loadCases[0].loads.shift();
};

const INDEPENDENT = [
  ({ excavation }) => (excavation.depth = 24),
  ({ soil }) => (soil.waterDepth = 12),
  ({ soil }) => (soil.layers.at(-1).frictionAngle = 36),
  ({ soil }) => soil.layers.unshift({ thickness: 2, unitWeight: 100, frictionAngle: 20, cohesion: 50 }),
  ({ loads }) => (loads.find(({ id }) => id === "store").pressure = 1200),
  ({ loads }) => (loads.find(({ id }) => id === "store").to = 70),
  ({ loads }) => loads.push({ id: "wall", kind: "LINE", intensity: 500, setback: 4 }),
  removeRoad,
];

test("edits to different parts all land, however they are shared between the two sides", async () => {
  const sides = fc.tuple(...INDEPENDENT.map(() => fc.constantFrom("mine", "theirs", "both", "neither")));
  await fc.assert(
    fc.property(sides, (made) => {
      const by = (...who) => edited(...INDEPENDENT.filter((_, index) => who.includes(made[index])));
      expect(mergeDesigns(base, by("mine", "both"), by("theirs", "both"))).toEqual({
        document: by("mine", "theirs", "both"),
        conflicts: [],
      });
    }),
    seeded(500),
  );
});

test("two values for one field conflict, and a choice settles that field alone", () => {
  const mine = edited(({ loads }) => (loads[0].from = 6), INDEPENDENT[0]);
  const theirs = edited(({ loads }) => (loads[0].from = 12));
  const { document, conflicts } = mergeDesigns(base, mine, theirs);
  expect(document).toEqual(mine);
  expect(conflicts).toMatchObject([
    { path: "loads.0.from", label: "Haul road: starts at", mineText: "6 ft", theirsText: "12 ft" },
  ]);
  expect(mergeDesigns(base, mine, theirs, { [conflicts[0].key]: "THEIRS" })).toEqual({
    document: { ...theirs, excavation: { depth: 24 } },
    conflicts: [],
  });
});

test("a load that one side removed and the other edited is one conflict, and if kept it acts again", () => {
  const [mine, theirs] = [edited(removeRoad), edited(({ loads }) => (loads[0].from = 6))];
  const { conflicts } = mergeDesigns(base, mine, theirs);
  expect(conflicts).toMatchObject([{ label: "Haul road", mineText: "removed" }]);
  const choose = (side) => mergeDesigns(base, mine, theirs, { [conflicts[0].key]: side }).document;
  expect(choose("MINE")).toEqual(mine);
  expect(choose("THEIRS").loads).toEqual(theirs.loads);
  expect(choose("THEIRS").loadCases[0].loads).toContainEqual({ id: "road" });
});

test("two new loads with one id are never blended", () => {
  const adding = (load) => edited(({ loads }) => loads.push({ id: "new", kind: "LINE", ...load }));
  const [mine, theirs] = [
    adding({ intensity: 1, setback: 4, impact: 2 }),
    adding({ intensity: 1, setback: 4, depth: 3 }),
  ];
  expect(mergeDesigns(base, mine, theirs)).toMatchObject({ conflicts: [{ path: "loads.2" }] });
});

test("an edit in feet lands in metres when the other side has switched units", () => {
  const { document, conflicts } = mergeDesigns(base, edited(INDEPENDENT[0]), convertDesign(base, "SI"));
  expect(conflicts).toEqual([]);
  expect(document).toMatchObject({ units: "SI", excavation: { depth: 7.3152 } });
});

test("units that were changed without their numbers merge with nothing", () => {
  const { conflicts } = mergeDesigns(base, edited(INDEPENDENT[0]), { ...base, units: "SI" });
  expect(conflicts).toMatchObject([{ path: "units" }]);
});
