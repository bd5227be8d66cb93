import { convertDesign, DESIGN_FORMAT } from "@shorebook/calc";
import { seeded } from "@shorebook/calc/testing/seeded";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { addressOf } from "../document/address.ts";
import { catchUp } from "./catch-up.ts";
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
  wall: { kind: "SHEET_PILE", embedment: 12 },
  loads: [
    { id: "road.1", name: "Haul road", kind: "TRAFFIC", from: 9, to: 21 },
    { id: "store", name: "Storage", kind: "STRIP", pressure: 1000, from: 30, to: 60 },
  ],
  loadCases: [
    { id: "both", loads: [{ id: "road.1" }, { id: "store" }] },
    { id: "none", loads: [] },
  ],
};

function edited(...edits) {
  const document = structuredClone(base);
  for (const edit of edits) edit(document);
  return document;
}

function removeStore({ loads, loadCases }) {
  loads.pop();
  for (const loadCase of loadCases) loadCase.loads = loadCase.loads.filter(({ id }) => id !== "store");
}
const addWater = ({ soil }) => (soil.waterDepth = 12);
const settle = ({ base, document, conflicts }, theirs, side, held = []) =>
  catchUp({ base, mine: document, theirs }, held, { [conflicts[0].key]: side });

test.each([
  ["a number", "excavation.depth", ({ excavation }) => (excavation.depth = 12)],
  ["a name", "loads.0.name", ({ loads }) => (loads[0].name = "Ramp")],
  ["an empty field", "wall.section.sectionModulus", ({ wall }) => (wall.section = { sectionModulus: 30 })],
  ["a load that is removed", "loads.1.pressure", removeStore],
  ["the factor of a load that is removed", "loadCases.0.loads.1.factor", removeStore],
  [
    "a tick in a case",
    "loadCases.1.loads.#store",
    ({ loadCases }) => loadCases[1].loads.push({ id: "store" }),
  ],
  ["a case that is removed", "loadCases.1.name", ({ loadCases }) => loadCases.pop()],
  ["a layer with no id", "soil.layers.1.thickness", ({ soil }) => soil.layers.pop()],
  ["a wall that is removed", "wall.embedment", (design) => delete design.wall],
  ["a wall of another kind", "wall.embedment", ({ wall }) => Object.assign(wall, { kind: "SOLDIER_PILE" })],
  ["a load held whole", "loads.0", ({ loads }) => (loads[0].to = 25)],
])("%s stays as it is while held, and the rest comes in", (_what, path, edit) => {
  const theirs = edited(edit, addWater);
  const waiting = catchUp({ base, mine: base, theirs }, [path]);
  expect(waiting.document).toEqual(edited(addWater));
  expect(waiting.conflicts).toMatchObject([{ held: [path] }]);

  const again = { base: waiting.base, mine: waiting.document, theirs };
  expect(catchUp(again, [path])).toEqual(waiting);
  expect(catchUp(again, [])).toEqual({ document: theirs, base: theirs, conflicts: [] });
  expect(settle(waiting, theirs, "THEIRS", [path])).toEqual({
    document: theirs,
    base: theirs,
    conflicts: [],
  });
  expect(settle(waiting, theirs, "MINE", [path])).toEqual({
    document: edited(addWater),
    base: theirs,
    conflicts: [],
  });
});

test("a held field is no obstacle to the field beside it, or to its layer's moving", () => {
  const theirs = edited(({ soil }) => {
    soil.layers[1].unitWeight = 130;
    soil.layers.unshift({ thickness: 2, unitWeight: 100, frictionAngle: 20 });
  });
  expect(catchUp({ base, mine: base, theirs }, ["soil.layers.1.thickness"])).toEqual({
    document: theirs,
    base: theirs,
    conflicts: [],
  });
});

test("a switch of units waits while anything is held, and what was typed keeps its meaning", () => {
  const mine = edited(({ excavation }) => (excavation.depth = 10));
  const theirs = convertDesign(edited(addWater), "SI");
  const held = ["excavation.depth"];
  const waiting = catchUp({ base, mine, theirs }, held);
  expect(waiting).toMatchObject({ document: mine, conflicts: [{ theirsText: "SI units", held }] });
  expect(settle(waiting, theirs, "THEIRS", held)).toMatchObject({
    document: { units: "SI", excavation: { depth: 3.048 } },
    conflicts: [],
  });
  expect(settle(waiting, theirs, "MINE", held)).toMatchObject({
    document: { units: "US", excavation: { depth: 10 }, soil: { waterDepth: 12 } },
    conflicts: [],
  });
});

const CLASHES = [
  [({ excavation }) => (excavation.depth = 24), ({ excavation }) => (excavation.depth = 12)],
  [({ loads }) => (loads[0].from = 6), ({ loads }) => (loads[0].from = 3)],
  [({ soil }) => (soil.layers[1].thickness = 31), ({ soil }) => (soil.layers[1].thickness = 32)],
  [({ wall }) => (wall.embedment = 14), (design) => delete design.wall],
  [({ loadCases }) => loadCases[1].loads.push({ id: "store" }), removeStore],
  [addWater, ({ soil }) => soil.layers.unshift({ thickness: 2, unitWeight: 100, frictionAngle: 20 })],
];

test("conflicts settled one at a time are each asked once, and end as if settled together", async () => {
  const parts = fc.tuple(...CLASHES.map(() => fc.constantFrom(0, 1)));
  const sides = fc.array(fc.constantFrom("MINE", "THEIRS"), { minLength: 5, maxLength: 5 });
  await fc.assert(
    fc.property(parts, sides, (part, chosen) => {
      const mine = edited(...CLASHES.map((clash, index) => clash[part[index]]));
      const theirs = edited(...CLASHES.map((clash, index) => clash[1 - part[index]]));
      let state = catchUp({ base, mine, theirs }, []);
      const choices = Object.fromEntries(state.conflicts.map(({ key }, index) => [key, chosen[index]]));
      for (const [settled, side] of chosen.entries()) {
        state = catchUp({ base: state.base, mine: state.document, theirs }, []);
        expect(state.conflicts).toHaveLength(chosen.length - settled);
        state = settle(state, theirs, side);
      }
      const together = mergeDesigns(base, mine, theirs, choices).document;
      expect(state).toEqual({ document: together, base: theirs, conflicts: [] });
    }),
    seeded(100),
  );
});

test("layers without ids that both sides have rearranged keep their conflict until it is settled", () => {
  const layer = (thickness, unitWeight) => ({ thickness, unitWeight, frictionAngle: unitWeight / 4 });
  const [start, mine, theirs] = [
    [layer(1, 110), layer(2, 120), layer(3, 130)],
    [layer(12, 110), layer(2, 120)],
    [layer(3, 130), layer(11, 120)],
  ].map((layers) => ({ ...base, soil: { layers } }));
  const waiting = catchUp({ base: start, mine, theirs }, []);
  expect(waiting.conflicts).toHaveLength(1);
  expect(catchUp({ base: waiting.base, mine: waiting.document, theirs }, [])).toEqual(waiting);
  expect(settle(waiting, theirs, "THEIRS").document).toEqual(theirs);
});

test("an address names an item by its id, whatever the id holds", () => {
  expect(addressOf(base, "loads.0.from")).toBe("loads.#road%2E1.from");
  expect(addressOf(base, "loadCases.0.loads.1.factor")).toBe("loadCases.#both.loads.#store.factor");
  expect(addressOf(base, "soil.layers.1.thickness")).toBe("soil.layers.1.thickness");
});
