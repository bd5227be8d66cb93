import { describe, expect, test } from "vitest";
import { supportExtreme, wallExtremes } from "../analyses/wall/model/worst-stage.ts";
import { describeSafetyFactor, formatCheck } from "../engine/check-wording.ts";
import { describeVerdict, verdictOf } from "./verdict.ts";

test.each([
  [["PASS", "PASS"], "PASS", "Pass: 2 passing"],
  [["PASS", "NOT_CHECKED", "NOT_CHECKED"], "INCOMPLETE", "Incomplete: 2 not checked, 1 passing"],
  [["NOT_CHECKED"], "INCOMPLETE", "Incomplete: 1 not checked"],
  [[], "INCOMPLETE", "Incomplete: no wall or pipe to check"],
  [["PASS", "FAIL"], "FAIL", "Fail: 1 failing, 1 passing"],
  [["PASS", "NOT_CHECKED", "FAIL"], "FAIL", "Fail: 1 failing, 1 not checked, 1 passing"],
])("checks of %j come to %s", (statuses, verdict, words) => {
  const checks = statuses.map((status) => ({ status }));
  expect([verdictOf({ checks }), describeVerdict({ checks })]).toEqual([verdict, words]);
});

describe("a check's numbers", () => {
  test.each([
    ["wall:heave", 1.5, 1.3352, "1.335 found, 1.5 required"],
    ["wall:uplift", 1.25, 0, "0 found, 1.25 required"],
    ["wall:piping", null, 2.5, "2.5 found"],
    ["wall:heave", 1.3, null, "1.3 required"],
    ["wall:piping", null, null, null],
    ["wall:bending", 1.5, 1.3352, null],
  ])("of %s, %s and %s, read as %s", (id, demand, capacity, words) => {
    expect(describeSafetyFactor({ id, status: "FAIL", demand, capacity })).toBe(words);
  });

  test("never read the same where it fails by a hair", () => {
    expect(formatCheck({ status: "FAIL", demand: 1350.04, capacity: 1350 })).toEqual({
      demand: "1,350.04",
      capacity: "1,350",
    });
  });
});

describe("the worst of a wall's stages", () => {
  const stage = (id, cutDepth, requiredEmbedment, maxMoment, maxShear, strut) => ({
    ...{ id, cutDepth, requiredEmbedment, maxMoment, maxShear, maxDeflection: null },
    noEquilibrium: requiredEmbedment === null ? "Nothing holds it." : null,
    supports: strut === undefined ? [] : [{ id: "strut", horizontalLoad: strut }],
  });
  const wallOf = (...stages) => ({ ...stage("final", 20, 4, 300, 90, 50), stages });
  const named = ({ value, stage }) => [value, stage.id];

  test("is found for each result apart, with the embedment below the final cut", () => {
    const wall = wallOf(stage("first", 10, 17, 800, 40), stage("second", 15, 6, 200, 90, 70));
    const { embedment, moment, shear, deflection } = wallExtremes(wall);
    expect([embedment, moment, shear, deflection, supportExtreme(wall, "strut")].map(named)).toEqual([
      [7, "first"],
      [800, "first"],
      [90, "final"],
      [null, "final"],
      [70, "second"],
    ]);
  });

  test("has no number where a stage has no equilibrium, but for a support that is not yet in", () => {
    const wall = wallOf(stage("first", 10, null, null, null));
    expect(named(wallExtremes(wall).moment)).toEqual([null, "first"]);
    expect(named(supportExtreme(wall, "strut"))).toEqual([50, "final"]);
  });
});
