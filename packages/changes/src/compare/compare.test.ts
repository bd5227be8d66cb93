import { calculate, convertDesign, DESIGN_FORMAT } from "@shorebook/calc";
import { describe, expect, test } from "vitest";
import { attributeChanges } from "./attribute-changes.ts";
import { compareDesigns } from "./compare-designs.ts";
import { diffDesigns } from "./diff-designs.ts";
import { governingFigures } from "./figures.ts";
import { overlayEnvelopes } from "./overlay-envelopes.ts";

const bare = { format: DESIGN_FORMAT, units: "US", surcharge: { minimum: "NONE" } };
const road = { id: "road", name: "Haul road", kind: "TRAFFIC", from: 9, to: 21 };
const site = (...loads) => ({ ...bare, excavation: { depth: 20 }, loads });
const snapshot = (document) => ({ document, results: calculate(document) });

/** Its thrust is half the pressure times the depth. */
function blanket(depth, pressure) {
  const loads = [{ id: "fill", name: "Fill", kind: "UNIFORM", pressure, coefficient: 0.5 }];
  return snapshot({ ...bare, excavation: { depth }, loads });
}

describe("changed inputs", () => {
  test.each([
    [site({ ...road, from: 6 }), ["Haul road: starts at 9 ft → 6 ft"]],
    [site({ ...road, impact: 1.3 }), ["Haul road: impact 1 (default) → 1.3"]],
    [site(), ["Haul road: removed (Traffic, starts at 9 ft, ends at 21 ft)"]],
    [site(road), []],
  ])("are put in words and units: %#", (after, texts) => {
    expect(diffDesigns(site(road), after).map(({ text }) => text)).toEqual(texts);
  });

  test("a switch of units is one change", () => {
    expect(diffDesigns(site(road), convertDesign(site(road), "SI"))).toMatchObject([{ path: "units" }]);
  });
});

test("envelopes are overlaid on the depths of both, and the shallower one ends", () => {
  const line = (depth, total) => [
    { depth: 0, total: 0 },
    { depth, total },
  ];
  expect(overlayEnvelopes(line(10, 100), line(20, 400))).toEqual([
    { depth: 0, before: 0, after: 0 },
    { depth: 10, before: 100, after: 200 },
    { depth: 10, before: null, after: 200 },
    { depth: 20, before: null, after: 400 },
  ]);
});

test("a change of verdict comes before a larger change of utilization", () => {
  const pipes = (first, second) =>
    snapshot({
      ...bare,
      pipes: Object.entries({ first, second }).map(([id, dLoad]) => ({
        id,
        insideDiameter: 36,
        cover: 5,
        unitWeight: 120,
        installation: { kind: "TRENCH", width: 5, backfill: "ORDINARY_CLAY" },
        beddingFactor: 1.9,
        dLoad,
      })),
    });
  // Each pipe needs a D-load of about 540.
  expect(compareDesigns(pipes(3000, 560), pipes(600, 520)).checks).toMatchObject([
    { verdictChanged: true, before: { status: "PASS" }, after: { status: "FAIL" } },
    { verdictChanged: false },
  ]);
});

describe("why the thrust moved", () => {
  const shares = (before, after) =>
    attributeChanges(before, after).effects.map(({ kind, deltas }) => [kind, Math.round(deltas[0])]);

  test("each input has its share, and the rest is interaction", () => {
    // 0.5 × 2 ft × 200 psf; 0.5 × 10 ft × 100 psf; 0.5 × 2 ft × 100 psf.
    expect(shares(blanket(10, 200), blanket(12, 300))).toEqual([
      ["INPUT", 200],
      ["INPUT", 500],
      ["INTERACTION", 100],
    ]);
  });

  test("what an older engine stored differently is the engine's share", () => {
    const old = blanket(10, 200);
    old.results = { ...old.results, engine: "0.9.0", cases: [{ ...old.results.cases[0], thrust: 960 }] };
    expect(shares(old, blanket(10, 300))).toEqual([
      ["INPUT", 500],
      ["ENGINE", 40],
    ]);
  });

  test("the two edges of a strip that moved past itself are tried together", () => {
    const { effects, measures } = attributeChanges(
      snapshot(site(road)),
      snapshot(site({ ...road, from: 30, to: 42 })),
    );
    expect(effects).toMatchObject([{ kind: "INPUT", deltas: [measures[0].total], note: null }]);
  });
});

test("a wall's figures are given for its worst stage beside its final one, on both sides", () => {
  // Ka = 1/3 and Kp = 3. A cantilever of depth H bends by 15 H³; the overhang above the strut by 40 × 8³/6.
  const soil = { layers: [{ thickness: 100, unitWeight: 120, frictionAngle: 30 }] };
  const cantilever = { ...bare, excavation: { depth: 14 }, soil, wall: { kind: "SHEET_PILE" } };
  const { figures } = compareDesigns(
    snapshot(cantilever),
    snapshot({ ...cantilever, supports: [{ id: "strut", depth: 8 }] }),
  );
  const moments = (list) =>
    list
      .filter(({ id }) => id.endsWith("wall:moment"))
      .map(({ id, title, before, after }) => [id, title, Math.round(before), Math.round(after)]);
  const worst = ["worst:wall:moment", "Greatest moment, worst stage", 41_160, 15_000];
  expect(moments(figures)).toEqual([worst, ["wall:moment", "Greatest moment, final stage", 41_160, 3413]]);
  expect(moments(governingFigures(figures))).toEqual([worst]);
});
