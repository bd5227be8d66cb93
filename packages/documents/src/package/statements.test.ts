// What a package and a spreadsheet say, read before they are typeset.
import { calculate, DESIGN_FORMAT, EXAMPLES } from "@shorebook/calc";
import { describe, expect, test } from "vitest";
import { resultTables } from "../spreadsheets/write/result-tables.ts";
import { composePackage } from "./compose-package.ts";

const AT = "2026-03-14T10:00:00Z";

/**
 * With Ka = 1/3 and Kp = 3, the 10 ft cantilever before the strut bends by (40 × 15³ − 360 × 5³)/6 = 15,000 and
 * reaches 10/(∛9 − 1) × 1.2 = 11.11 ft below its own cut. At the final stage the moment is 40 × 8³/6 = 3,413.
 */
const STAGED = {
  format: DESIGN_FORMAT,
  units: "US",
  excavation: { depth: 14 },
  surcharge: { minimum: "NONE" },
  soil: { layers: [{ thickness: 100, unitWeight: 120, frictionAngle: 30 }] },
  wall: { kind: "SHEET_PILE", safetyFactor: 1 },
  supports: [{ id: "strut", name: "Strut", depth: 8 }],
};

const check = (id, status, rest) => ({
  ...{ id, title: `Check ${id}`, subject: "WALL", subjectId: null, status, quantity: "ratio", unit: "" },
  ...{ demand: null, capacity: null, utilization: null, reason: null, caseId: null, stage: null, steps: [] },
  ...rest,
});

function compose(document, results = {}, more = {}) {
  const record = {
    designName: "Wall",
    document,
    results: { ...calculate(document), ...results },
    printedAt: AT,
  };
  return composePackage({ ...record, ...more }, "letter");
}

/** The blocks from a heading to the next of its level or above. */
function under({ blocks }, heading) {
  const start = blocks.findIndex(({ text }) => text === heading);
  expect(start, heading).toBeGreaterThanOrEqual(0);
  const end = blocks.findIndex(({ level }, index) => index > start && level <= blocks[start].level);
  return blocks.slice(start + 1, end < 0 ? undefined : end);
}

function sheet(document, results, name) {
  const { headings, rows } = resultTables(document, { ...calculate(document), ...results }).find(
    (table) => table.name === name,
  );
  return rows.map((row) => Object.fromEntries(headings.map((heading, index) => [heading, row[index]])));
}

test.each([
  [["PASS"], "pass", "Pass: 1 passing", []],
  [
    ["PASS", "NOT_CHECKED"],
    "warn",
    "Incomplete: 1 not checked, 1 passing",
    ["INCOMPLETE. Not checked: Check 1"],
  ],
  [
    [],
    "warn",
    "Incomplete: no wall or pipe to check",
    ["INCOMPLETE. The design has no wall or pipe to check."],
  ],
  [["FAIL", "NOT_CHECKED"], "fail", "Fail: 1 failing, 1 not checked", ["FAIL. Failing: Check 0"]],
])("checks of %j give the cover and the summary one verdict", (statuses, tone, text, notices) => {
  const checks = statuses.map((status, index) => check(String(index), status));
  const composed = compose(STAGED, { checks, warnings: [] });
  expect(Object.fromEntries(composed.cover.facts).Verdict).toEqual({ text, tone });
  expect(composed.cover.notices.slice(1)).toEqual(notices.map((notice) => ({ text: notice, tone })));
  expect(under(composed, "Summary")).toContainEqual({ type: "paragraph", text: { text, tone } });
});

describe("where an earlier stage governs", () => {
  test("the main results are that stage's, and name it", () => {
    const [{ rows }] = under(compose(STAGED), "Main results");
    const stage = "(All loads; Stage 1: dig to 10 ft, before Strut)";
    expect(Object.fromEntries(rows)).toMatchObject({
      "Greatest moment, per length of wall": `15,000 lb·ft/ft ${stage}`,
      "Required embedment below the final cut": `7.11 ft ${stage}`,
    });
  });

  test("so are the spreadsheet's", () => {
    expect(sheet(STAGED, {}, "Wall")).toContainEqual(
      expect.objectContaining({
        Result: "Greatest moment, per length of wall",
        Value: expect.closeTo(15_000, 1),
        "Governing stage": "Stage 1: dig to 10 ft, before Strut",
      }),
    );
  });
});

test.each(["wall:heave", "wall:piping", "wall:uplift"])("%s says which safety factor is which", (id) => {
  const checks = [check(id, "FAIL", { demand: 1.5, capacity: 1.335, utilization: 1.5 / 1.335 })];
  const composed = compose(STAGED, { checks });
  expect(
    under(composed, "Summary")
      .find(({ type }) => type === "table")
      .rows[0].slice(1, 3),
  ).toEqual(["1.5\nrequired", "1.335\nfound"]);
  expect(under(composed, `Check ${id}`).at(-1).text.text).toBe(
    "Fail: safety factor 1.335 found, 1.5 required; utilization 1.12.",
  );
  expect(sheet(STAGED, { checks }, "Checks")[0]["Safety factor"]).toBe("1.335 found, 1.5 required");
});

describe("a pipe", () => {
  const { design } = EXAMPLES[0];
  const [{ id, name }] = design.pipes;
  const ofPipe = (checkId, status, rest) =>
    check(checkId, status, { subject: "PIPE", subjectId: id, ...rest });
  const textOf = (checks) => JSON.stringify(under(compose(design, { checks }), name));

  test("shows every one of its checks", () => {
    const checks = [
      ofPipe(`pipe:${id}`, "PASS"),
      ofPipe(`pipe:${id}:filling`, "FAIL", { reason: "It cracks." }),
    ];
    expect(textOf(checks)).toMatch(/"Pass\.".*"Fail\.".*It cracks\./);
    expect(sheet(design, { checks }, "Pipe loads")[0].Verdict).toBe("Fail");
  });

  test("that is not checked shows no utilization, and nothing that passes", () => {
    const checks = [ofPipe(`pipe:${id}`, "NOT_CHECKED", { demand: 1, capacity: 8 })];
    const table = under(compose(design, { checks }), name).find(({ type }) => type === "table");
    expect(table.rows.map((row) => row.at(-1).text)).toEqual(["Not checked", "Not checked"]);
    expect(textOf(checks)).not.toMatch(/pass|utilization 0|"title":"Utilization"/i);
    expect(sheet(design, { checks }, "Pipe loads")[0].Verdict).toBe("Incomplete");
  });
});

describe("the criteria", () => {
  const lagged = (lagging, loads) => ({
    ...STAGED,
    loads,
    wall: {
      kind: "SOLDIER_PILE",
      spacing: 6,
      width: 2,
      lagging: { thickness: 4, allowableBending: 1500, ...lagging },
    },
  });
  const track = [{ id: "track", kind: "RAILROAD", setback: 30 }];
  const archingIn = (document) =>
    under(compose(document), "Criteria and assumptions")
      .flatMap(({ rows = [] }) => rows)
      .filter(([label]) => /Soil arching/.test(label))
      .map(([, value]) => value.text ?? value);

  test("say that lagging arches only where it may", () => {
    expect(archingIn(lagged({}))).toEqual(["yes"]);
    expect(archingIn(lagged({}, track))).toEqual([expect.stringMatching(/^no /)]);
    expect(archingIn(lagged({ arching: true }, track))).toEqual(["yes, but see the warnings"]);
  });

  test("list the default of a check whose criteria are left out, and whose defaults they are", () => {
    const results = { engine: "0.9.0", checks: [check("wall:heave", "NOT_CHECKED")] };
    const [note, { rows }] = under(compose(STAGED, results), "Defaults applied");
    expect(rows).toContainEqual(["Heave safety factor", "1.5", "Wall: Basal heave"]);
    expect(note.text.text).toContain("inputs that engine 0.9.0 did not have");
  });
});

test("the review record marks an edited comment, and says what a copy leaves out", () => {
  const revision = { number: 2, hash: "", message: "", status: "ISSUED", issuedBy: "Ann", issuedAt: AT };
  const recordOf = (more) =>
    JSON.stringify(
      under(
        compose(STAGED, {}, { revision: { ...revision, reviewers: [], decisions: [], ...more } }),
        "Review record",
      ),
    );
  const comments = [{ author: "Ben", body: "Why?", createdAt: AT, editedAt: "2026-03-15T11:00:00Z" }];
  const whole = recordOf({
    earlierDecisions: [],
    threads: [{ subject: "Strut", resolved: false, comments }],
  });
  expect(whole).toContain("Edited 2026-03-15 11:00 UTC");
  expect(whole).not.toContain("leaves out");
  expect(recordOf({})).toContain("This copy leaves out any comments and decisions on earlier revisions.");
});

test("a wall's diagram is said to govern only what it shows", () => {
  const { wall } = calculate(STAGED);
  const captions = (changes) =>
    JSON.stringify(compose(STAGED, { wall: { ...wall, ...changes } }).blocks).match(
      /Final stage, in the case[^"]*/g,
    );
  expect(captions({})).toEqual([expect.stringMatching(/governs the moment and shear\.$/)]);
  // As where the same case has a greater shear at another station.
  expect(captions({ maxShear: 1.1 * wall.maxShear })).toEqual([
    expect.stringMatching(/governs the moment\.$/),
  ]);
});

test("a wall's diagram is tabulated, so that it can be worked by hand", () => {
  const { columns, rows } = under(compose(STAGED), "Final stage").findLast(({ type }) => type === "table");
  expect(columns.map(({ heading }) => heading).slice(0, 4)).toEqual([
    "Depth\n(ft)",
    "Net pressure\n(psf)",
    "Shear\n(lb/ft)",
    "Moment\n(lb·ft/ft)",
  ]);
  // Just above the strut: 40 × 8, 40 × 8²/2 and 40 × 8³/6.
  expect(rows.map((row) => row.slice(0, 4))).toContainEqual(["8", "320", "1,280", "3,413"]);
});
