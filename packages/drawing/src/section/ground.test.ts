import { calculate, DESIGN_FORMAT } from "@shorebook/calc";
import { describe, expect, it } from "vitest";
import { sectionDrawing, toValue } from "../index.ts";

const [SOIL, WATER] = [120, 62.4];
const FRICTIONS = [28, 38];

/** The site, scaled off a drawing as a checker would. */
function scaledOff({ frame, figures }) {
  const figure = (key) => figures.find((candidate) => candidate.key === key);
  const depthOf = ({ bounds }, share) => toValue(frame.depth, bounds.y + share * bounds.height);
  const surface = [...figure("surface").shapes[0].d.matchAll(/([\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => ({
    setback: toValue(frame.setback, Number(x)),
    depth: toValue(frame.depth, Number(y)),
  }));
  return {
    floor: surface[0].depth,
    slope: Math.atan2(-surface.at(-1).depth, surface.at(-1).setback),
    boundary: depthOf(figure("layer:1"), 0),
    behind: depthOf(figure("water:behind"), 0.5),
    front: depthOf(figure("water:front"), 0.5),
  };
}

/** Rankine's pressure behind less that in front, with the water on each side. */
function netPressure({ floor, slope, boundary, behind, front }, depth) {
  const below = (level) => Math.max(depth - level, 0);
  const friction = (FRICTIONS[depth < boundary ? 0 : 1] * Math.PI) / 180;
  const cos = Math.cos(slope);
  const root = Math.sqrt(cos ** 2 - Math.cos(friction) ** 2);
  const ka = (cos ** 2 * (cos - root)) / (cos + root);
  const kp = Math.tan(Math.PI / 4 + friction / 2) ** 2;
  const active = ka * (SOIL * depth - WATER * below(behind));
  const passive = kp * (SOIL * below(floor) - WATER * below(Math.max(front, floor)));
  return active - passive + WATER * (below(behind) - below(front));
}

describe("what is drawn is what is calculated", () => {
  it.each([
    ["pumped to the floor", undefined],
    ["drawn down below the floor", 23],
    ["left standing in the cut", 12],
  ])("at every stage, with the water in front %s", (_, frontWaterDepth) => {
    const layers = FRICTIONS.map((frictionAngle) => ({ thickness: 9, unitWeight: SOIL, frictionAngle }));
    const design = {
      format: DESIGN_FORMAT,
      units: "US",
      excavation: { depth: 20 },
      surcharge: { minimum: "NONE" },
      soil: { layers, backslope: 12, waterDepth: 7, frontWaterDepth },
      wall: { kind: "SHEET_PILE" },
      supports: [3, 13].map((depth) => ({ id: `at${depth}`, depth })),
    };
    const results = calculate(design);
    expect(results.wall.stages).toHaveLength(2);
    for (const stage of [...results.wall.stages, undefined]) {
      const drawn = scaledOff(sectionDrawing(design, { width: 900, height: 600, results, stage }));
      const points = (stage ?? results.wall).diagrams[0].points.filter(({ depth }) => depth !== 9);
      expect(points.at(-1).depth).toBeGreaterThan(drawn.floor + 1);
      // In psf: a path is drawn to a hundredth of a pixel.
      for (const point of points)
        expect(Math.abs(point.netPressure - netPressure(drawn, point.depth))).toBeLessThan(0.5);
    }
  });
});

describe("a layer is hatched as the engine takes it", () => {
  function hatchOf(strength) {
    const soil = { layers: [{ thickness: 20, unitWeight: SOIL, ...strength }] };
    const design = { format: DESIGN_FORMAT, units: "US", excavation: { depth: 10 }, soil };
    const { figures } = sectionDrawing(design, { width: 900, height: 600 });
    return figures.find(({ key }) => key === "layer:0").shapes.at(-1);
  }
  const hatches = {
    sand: hatchOf({ frictionAngle: 30 }),
    clay: hatchOf({ frictionAngle: 0, cohesion: 800 }),
  };

  it("tells sand from clay", () => expect(hatches.sand).not.toEqual(hatches.clay));

  it.each([
    ["sand", { frictionAngle: 10, cohesion: 200, behaviour: "SAND" }],
    ["sand", { frictionAngle: 32, cohesion: 50 }],
    ["clay", { frictionAngle: 26, behaviour: "CLAY" }],
  ])("as %s, for %o", (kind, strength) => expect(hatchOf(strength)).toEqual(hatches[kind]));
});
