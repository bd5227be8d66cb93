import { convertDesign, emptyDesign } from "@shorebook/calc";
import { locate } from "@shorebook/calc/internal";
import { expect, test } from "vitest";
import { chooseKind } from "./kind-change.ts";
import { withValue } from "./paths.ts";

const wall = { kind: "SOLDIER_PILE", spacing: 7, width: 2, embedment: 12, section: { sectionModulus: 131 } };
const yard = { id: "yard", name: "Yard", kind: "STRIP", pressure: 750, from: 3, to: 9 };
const design = { ...emptyDesign("US"), wall, loads: [yard] };

const choose = (from, path, kind, last) =>
  chooseKind(from, { path, field: locate(design, path).field }, kind, last);

test("it names what a change of kind drops, and what it makes up", () => {
  expect(choose(design, "wall", "SHEET_PILE")).toMatchObject({
    dropped: [/: 7 ft$/, /: 2 ft$/, /^Section modulus: 131 /].map((text) => expect.stringMatching(text)),
    assumed: [],
  });
  const { dropped, assumed } = choose(design, "loads.0", "LINE");
  expect(dropped).toEqual(["Pressure: 750 psf", "Starts at: 3 ft", "Ends at: 9 ft"]);
  expect(assumed).toContainEqual(expect.stringMatching(/^Setback: /));
});

test("kinds that are passed through on the way cost nothing", () => {
  const line = choose(design, "loads.0", "LINE");
  const area = choose(line.after, "loads.0", "AREA", line);
  expect(area.after.loads[0]).toMatchObject({ ...yard, kind: "AREA" });
  expect(choose(area.after, "loads.0", "STRIP", area)).toMatchObject({
    after: design,
    dropped: [],
    assumed: [],
  });
});

test("changing back keeps later edits to what both kinds share, and names the rest", () => {
  const sheet = choose(design, "wall", "SHEET_PILE");
  const edited = withValue(withValue(sheet.after, "wall.embedment", 15), "wall.section.sectionModulus", 30);
  const back = choose(edited, "wall", "SOLDIER_PILE", sheet);
  expect(back.after.wall).toEqual({ ...wall, embedment: 15 });
  expect(back.dropped).toEqual([expect.stringMatching(/^Section modulus: 30 /)]);
});

test("values in feet never come back into a design in metres", () => {
  const sheet = choose(design, "wall", "SHEET_PILE");
  const back = choose(convertDesign(sheet.after, "SI"), "wall", "SOLDIER_PILE", sheet);
  expect(back.after.wall.section).toBeUndefined();
  expect(back.after.wall.embedment).toBe(3.6576);
});
