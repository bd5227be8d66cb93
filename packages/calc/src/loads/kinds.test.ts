import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { locate } from "../design/locate.ts";
import { treeOf } from "../fields/field-tree.ts";
import {
  calculate,
  convertDesign,
  emptyDesign,
  solveLoadLimit,
  starterLayer,
  starterLoad,
} from "../index.ts";
import { load as randomLoad } from "../testing/random-designs.ts";
import { seeded } from "../testing/seeded.ts";
import { setbacksOf, stationsOf } from "./footprint.ts";
import { footprintsOf, LOAD_KINDS, loadSchema, modelOf } from "./load.ts";
import { bearingDepth, impact } from "./load-kind.ts";

const designWith = (load, units = "US") => ({
  ...emptyDesign(units),
  surcharge: { minimum: "NONE" },
  soil: { layers: [starterLayer(units)] },
  loads: [load],
});
const thrustOf = (design) => calculate(design).cases[0].surchargeThrust;

describe.each(LOAD_KINDS)("a load of the kind %s", (kind) => {
  const [load, model] = [starterLoad(kind, "it", "US"), modelOf(kind)];
  const { shape } = loadSchema.options.find((option) => option.shape.kind.value === kind);

  it.each(["US", "SI"])("starts valid in %s units, and presses on the wall", (units) => {
    expect(thrustOf(designWith(starterLoad(kind, "it", units), units))).toBeGreaterThan(0);
  });

  it("presses as hard in either system of units", () => {
    const kilonewtonsPerMetre = thrustOf(convertDesign(designWith(load), "SI"));
    expect((kilonewtonsPerMetre * 1000 * 0.3048) / 4.4482216152605 / thrustOf(designWith(load))).toBeCloseTo(
      1,
      6,
    );
  });

  it.each([
    ["setback", setbacksOf],
    ["station", stationsOf],
  ])("moves as one when its %s fields shift, and has some if it has a place", (axis, placesOf) => {
    const keys = model.position[axis];
    const shifted = { ...load, ...Object.fromEntries(keys.map((key) => [key, (load[key] ?? 0) + 7])) };
    const [before, after] = [load, shifted].map((each) => footprintsOf(each, "US").flatMap(placesOf));
    expect(after).toEqual(before.map((place) => expect.closeTo(place + 7, 9)));
    expect(keys.length > 0).toBe(before.length > 0);
    if (axis === "setback") expect(keys.filter((key) => shape[key].safeParse(undefined).success)).toEqual([]);
  });

  it("is lighter with less of its magnitude, which a solver can vary", () => {
    const key = model.magnitude;
    const lighter = { ...load, [key]: (load[key] ?? 1) / 2 };
    expect(thrustOf(designWith(lighter))).toBeLessThan(thrustOf(designWith(load)));
    const { path } = solveLoadLimit(designWith(load), { loadId: "it", vary: "MAGNITUDE", surchargeLimit: 5 });
    expect(locate(designWith(load), path).field).toMatchObject({ key, type: "number" });
  });

  it("means by `impact` and `depth` what the methods take them to", () => {
    expect(shape.impact).toBe(impact);
    expect([undefined, bearingDepth]).toContain(shape.depth);
  });

  it("has the footprints that its part in the traffic needs", () => {
    const shapes = new Set(footprintsOf(load, "US").map((footprint) => footprint.shape));
    expect(model.traffic === "ALLOWANCE").toBe(shapes.has("lateral"));
    if (model.traffic === "ROAD") expect([...shapes]).toEqual(["strip"]);
  });
});

// A spreadsheet has one column for each key, and `LoadChangesInput` one field.
it("a key that kinds share has one type and one unit in all of them", () => {
  const fields = loadSchema.options.flatMap((option) => treeOf(option).fields);
  const meanings = new Set(
    fields.map(({ key, type, quantity, name, item }) => `${key} ${type} ${quantity ?? name ?? item?.name}`),
  );
  const keys = [...meanings].map((meaning) => meaning.split(" ")[0]);
  expect(keys).toEqual([...new Set(keys)]);
});

it("the property tests draw every kind", async () => {
  const drawn = (await fc.sample(randomLoad, seeded(1000))).map(({ kind }) => kind);
  expect(new Set(drawn)).toEqual(new Set(LOAD_KINDS));
});
