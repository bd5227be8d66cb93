import { LOAD_KINDS, starterLoad } from "@shorebook/calc";
import { footprintsOf, setbacksOf, stationsOf } from "@shorebook/calc/internal";
import { expect, test } from "vitest";
import { axesOf, moved } from "./move.ts";

const design = {
  format: "shorebook.design/1",
  units: "US",
  excavation: { depth: 20 },
  supports: [{ id: "strut", depth: 5 }],
  loads: [
    { id: "road", kind: "TRAFFIC", from: 9.3, to: 21.3 },
    { id: "mat", kind: "AREA", pressure: 2000, from: 8, to: 12, stationFrom: -3.3, stationTo: 6.7 },
    { id: "truck", kind: "TRUCK", setback: 6 },
    { id: "blanket", kind: "UNIFORM", pressure: 250, coefficient: 0.3 },
  ],
};
const load = (id, edge) => ({ subject: { kind: "load", id }, edge });
const drag = (grip, shift) => moved(design, design, grip, shift, 0.5);

test("a dragged strip lands on a round setback and keeps its width", () => {
  expect(drag(load("road"), { setback: 2.4 }).loads[0]).toMatchObject({ from: 11.5, to: 23.5 });
});

test("it stops at the wall's face", () => {
  expect(drag(load("road"), { setback: -50 }).loads[0]).toMatchObject({ from: 0, to: 12 });
});

test("one edge cannot be dragged past the other", () => {
  expect(drag(load("mat", "from"), { setback: 30 }).loads[1]).toMatchObject({ from: 11.5, to: 12 });
  expect(drag(load("mat", "to"), { setback: -30 }).loads[1]).toMatchObject({ from: 8, to: 8.5 });
});

test("a drag along one axis leaves the other exactly as typed", () => {
  expect(drag(load("mat"), { setback: 2, station: 0.1 }).loads[1]).toMatchObject({
    from: 10,
    stationFrom: -3.3,
    stationTo: 6.7,
  });
  expect(drag(load("truck"), { setback: 2, station: 0.1 }).loads[2]).toEqual({
    id: "truck",
    kind: "TRUCK",
    setback: 8,
  });
});

test("a nudge adds its step without rounding", () => {
  expect(moved(design, design, load("road"), { setback: 0.1 }).loads[0]).toMatchObject({
    from: 9.4,
    to: 21.4,
  });
});

test("a support stays above the bottom of the cut", () => {
  expect(drag({ subject: { kind: "support", id: "strut" } }, { depth: 40 }).supports[0].depth).toBe(19.5);
});

test("the right load moves when someone else removes another during the drag", () => {
  const now = { ...design, loads: design.loads.slice(1) };
  expect(moved(now, design, load("truck"), { setback: 4 }, 0.5).loads).toEqual([
    design.loads[1],
    { id: "truck", kind: "TRUCK", setback: 10 },
    design.loads[3],
  ]);
});

test("a load with no position does not move", () => {
  expect(axesOf(design, load("blanket"))).toEqual([]);
});

test.each(LOAD_KINDS)("a %s is dragged whole, along each axis on which it has a place", (kind) => {
  const site = { ...design, loads: [starterLoad(kind, "it", "US")] };
  const { loads } = moved(site, site, load("it"), { setback: 3, station: 5 });
  const [before, after] = [site.loads[0], loads[0]].map((each) => footprintsOf(each, "US"));
  expect(after.flatMap(setbacksOf)).toEqual(
    before.flatMap(setbacksOf).map((at) => expect.closeTo(at + 3, 9)),
  );
  expect(after.flatMap(stationsOf)).toEqual(
    before.flatMap(stationsOf).map((at) => expect.closeTo(at + 5, 9)),
  );
});
