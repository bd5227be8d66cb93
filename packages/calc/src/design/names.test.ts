import { expect, it } from "vitest";
import { calculate, labelOf, layerName, locate } from "../index.ts";

const sand = { thickness: 5, unitWeight: 120, frictionAngle: 30 };

it("calls a layer with no name by its place, never by its id", () => {
  const layers = [
    { id: "layer-rnthz", ...sand },
    { name: " Gravel ", ...sand },
  ];
  const design = { format: "shorebook.design/1", units: "US", excavation: { depth: 8 }, soil: { layers } };
  const titles = calculate(design).soilSteps.map(({ title }) => title);
  expect(titles).toContain("Layer 1: horizontal coefficient");
  expect(titles).toContain("Gravel: horizontal coefficient");
  expect(labelOf(locate(design, "soil.layers.0.thickness"))).toBe("Layer 1: Thickness");
});

it("does not give a layer the name that another has", () => {
  const layers = [sand, { name: "Layer 1", ...sand }];
  expect([0, 1].map((index) => layerName(layers, index))).toEqual(["Unnamed layer 1", "Layer 1"]);
});
