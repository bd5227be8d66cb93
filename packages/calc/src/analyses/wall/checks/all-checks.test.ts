import { expect, test, vi } from "vitest";
import { calculate } from "../../../engine/calculate.ts";
import { resolveSite } from "../../../site/site.ts";
import { wallModel } from "../model/model.ts";
import { sectionOf } from "../model/section.ts";
import { solveGoverning, solveWall } from "../solve/solve-wall.ts";
import { checksOf, solveForChecks } from "./all-checks.ts";

vi.mock("../solve/solve-wall.ts", { spy: true });

// Two levels of supports and no diagram call for a second opinion, and the crane for a search along the wall.
const design = (section) => ({
  format: "shorebook.design/1",
  units: "US",
  excavation: { depth: 24 },
  soil: { layers: [{ thickness: 60, unitWeight: 120, frictionAngle: 32 }] },
  loads: [{ id: "crane", kind: "POINT", force: 60_000, setback: 12, station: 5 }],
  supports: [7, 17].map((depth) => ({ id: `at-${depth}`, depth, spacing: 8, capacity: 200_000 })),
  wall: { kind: "SHEET_PILE", embedment: 15, overdig: 0.5, deflectionLimit: 0.5, section },
});

const sections = [
  { sectionModulus: 2, momentOfInertia: 5, shearArea: 0.1 },
  { sectionModulus: 8, momentOfInertia: 30, shearArea: 2 },
  { sectionModulus: 8, momentOfInertia: 30, shearArea: 2, yieldStrength: 65, elasticModulus: 10_000 },
  { sectionModulus: 30.2, momentOfInertia: 184.2, shearArea: 4 },
  {},
];

function solvedWithoutSection() {
  const bare = design(undefined);
  return solveForChecks(wallModel(bare, resolveSite(bare)));
}

test("sections checked against one solve get what a full calculation of each gives", () => {
  const solved = solvedWithoutSection();
  const checked = sections.map((section) => checksOf(solved, sectionOf(solved.model, section)));

  expect(checked).toEqual(sections.map((section) => calculate(design(section)).checks));
  expect(checked.map((checks) => checks.find(({ id }) => id === "wall:bending"))).toMatchObject([
    { status: "FAIL" },
    { status: "NOT_CHECKED", reason: expect.stringMatching(/would fail.*Peck's envelope/) },
    { status: "PASS" },
    { status: "PASS" },
    { status: "NOT_CHECKED", reason: "Give the section modulus." },
  ]);
});

test("the wall and its second opinion are each solved once, however many sections are checked", () => {
  vi.clearAllMocks();
  const solved = solvedWithoutSection();
  for (const section of sections) checksOf(solved, sectionOf(solved.model, section));
  expect(solveWall).toHaveBeenCalledOnce();
  expect(solveGoverning).toHaveBeenCalledOnce();
});
