import { convertDesign, DESIGN_FORMAT, LOAD_KINDS, starterLoad } from "@shorebook/calc";
import { withSetback } from "@shorebook/calc/internal";
import { describe, expect, it } from "vitest";
import { pipeDrawing, sectionDrawing, toPixel, toValue } from "../index.ts";

const SIZE = { width: 660, height: 430 };
const pipe = {
  id: "drain",
  insideDiameter: 24,
  wallThickness: 3,
  cover: 3,
  unitWeight: 120,
  installation: { kind: "TRENCH", width: 4, backfill: "GRANULAR" },
  newFill: { height: 6 },
  setback: 20,
};
const truck = { id: "load", kind: "TRUCK", setback: 17 };
const open = { format: DESIGN_FORMAT, units: "US", pipes: [pipe], loads: [truck] };
const cut = { ...open, excavation: { depth: 12 } };
const STANDING = LOAD_KINDS.filter((kind) => kind !== "ALTERNATE_TRAFFIC");

const figure = (drawing, key) => drawing.figures.find((candidate) => candidate.key === key);
const wordsOf = ({ figures }) => figures.flatMap(({ shapes }) => shapes.flatMap(({ text }) => text ?? []));
const footOf = ({ bounds }) => bounds.y + bounds.height;

/** The depth at which the section draws a load's underside. */
function depthOf(design, id = "load") {
  const drawing = sectionDrawing(design, SIZE);
  return toValue(drawing.frame.depth, footOf(figure(drawing, `load:${id}`)));
}

describe("in the section", () => {
  it.each(STANDING.filter((kind) => kind !== "UNIFORM"))(
    "a %s load over a pipe stands on its new fill",
    (kind) => {
      const loads = [withSetback(starterLoad(kind, "load", "US"), 18)];
      expect(depthOf({ ...open, loads })).toBeCloseTo(-6, 6);
      expect(depthOf({ ...cut, loads })).toBeCloseTo(-6, 6);
      expect(depthOf(convertDesign({ ...cut, loads }, "SI"))).toBeCloseTo(-1.8288, 6);
    },
  );

  it("a uniform load steps up onto the fill", () => {
    const drawing = sectionDrawing({ ...cut, loads: [starterLoad("UNIFORM", "load", "US")] }, SIZE);
    const load = figure(drawing, "load:load");
    expect(load.bounds.y).toBeLessThan(toPixel(drawing.frame.depth, -6));
    expect(footOf(load)).toBeCloseTo(toPixel(drawing.frame.depth, 0), 6);
  });

  it("a load far from the pipe stands at the top of the wall or, with no wall, on the fill too", () => {
    const loads = [{ ...truck, setback: 60 }];
    expect(depthOf({ ...cut, loads })).toBeCloseTo(0, 6);
    expect(depthOf({ ...open, loads })).toBeCloseTo(-6, 6);
  });

  it("no load is left partly inside a fill that another has widened", () => {
    const road = { id: "road", kind: "STRIP", pressure: 300, from: 18, to: 50 };
    const yard = { id: "yard", kind: "STRIP", pressure: 300, from: 50, to: 70 };
    expect(depthOf({ ...cut, loads: [road, yard] }, "yard")).toBeCloseTo(-6, 6);
  });

  it("a footing's depth is from the top of the wall or, with no wall, of the fill", () => {
    const loads = [{ id: "load", kind: "LINE", intensity: 900, setback: 20, depth: 2 }];
    expect(depthOf({ ...cut, loads })).toBeCloseTo(2, 6);
    expect(depthOf({ ...open, loads })).toBeCloseTo(-4, 6);
  });

  it("the fill of a pipe with no setback lifts nothing", () => {
    expect(depthOf({ ...cut, pipes: [{ ...pipe, setback: undefined }] })).toBeCloseTo(0, 6);
  });

  it("a pipe with no setback is called clear of the loads only on the engineer's word", () => {
    const wordsWith = (clearOfLoads) =>
      wordsOf(sectionDrawing({ ...cut, pipes: [{ ...pipe, setback: undefined, clearOfLoads }] }, SIZE));
    expect(wordsWith(undefined)).toContain("No setback given");
    expect(wordsWith(true)).toContain("Clear of the loads");
  });

  it("the level at which the wall takes its loads is marked wherever they are drawn off it", () => {
    const soil = { layers: [{ thickness: 30, unitWeight: 120, frictionAngle: 34 }], backslope: 15 };
    const marked = (design) =>
      wordsOf(sectionDrawing(design, SIZE)).includes("The wall takes loads at this level");
    expect([cut, { ...cut, pipes: [], soil }, { ...cut, pipes: [] }, open].map(marked)).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(wordsOf(sectionDrawing(cut, SIZE))).toContain("on the pipe only");
  });
});

describe("in a pipe's own drawing", () => {
  /** From a load's underside to the top of the pipe, in feet. The trench is 4 ft wide, and starts at the old ground. */
  function heightOverCrown(design) {
    const drawing = pipeDrawing(design, "drain", { width: 230, height: 240 });
    const trench = figure(drawing, "pipe:drain").bounds;
    const load = figure(drawing, "load:load");
    return load && 3 + (trench.y - footOf(load)) / (trench.width / 4);
  }

  it.each(STANDING)("a %s load stands the cover and the fill above the pipe", (kind) => {
    const loads = [withSetback(starterLoad(kind, "load", "US"), 18)];
    expect(heightOverCrown({ ...cut, loads })).toBeCloseTo(9, 6);
  });

  it("a footing's depth is from the top of the fill", () => {
    const loads = [{ id: "load", kind: "POINT", force: 9000, setback: 22, depth: 2 }];
    expect(heightOverCrown({ ...cut, loads })).toBeCloseTo(7, 6);
  });

  it("a pipe with no setback is drawn with no loads", () => {
    expect(heightOverCrown({ ...cut, pipes: [{ ...pipe, setback: undefined }] })).toBeUndefined();
  });
});
