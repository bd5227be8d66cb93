import * as fc from "fast-check";
import type { Wall } from "../analyses/wall/model/inputs.ts";
import { type Design, DESIGN_FORMAT } from "../design/design.ts";
import type { Layer } from "../site/soil.ts";
import { between, load, several } from "./random-designs.ts";

const sand = fc.record({
  thickness: between(2, 25),
  unitWeight: between(100, 135),
  frictionAngle: between(26, 42),
});

const cohesive = fc.record({
  thickness: between(2, 25),
  unitWeight: between(100, 130),
  frictionAngle: fc.constantFrom(0, 0, 12, 24),
  cohesion: between(200, 3000),
});

const layer: fc.Arbitrary<Layer> = fc.oneof(
  { weight: 2, arbitrary: sand },
  { weight: 1, arbitrary: cohesive },
);

const piles: fc.Arbitrary<Wall> = fc.oneof(
  fc.constant<Wall>({
    kind: "SHEET_PILE",
    section: { sectionModulus: 48, momentOfInertia: 360, shearArea: 6 },
  }),
  fc.record({
    kind: fc.constant("SOLDIER_PILE" as const),
    spacing: between(4, 10),
    width: between(1, 3),
    section: fc.constant({ sectionModulus: 190, momentOfInertia: 1380, shearArea: 8 }),
    lagging: fc.constant({ thickness: 4, allowableBending: 1500, allowableShear: 140 }),
  }),
);

/** Walls met in practice, in US units, with so many levels of supports. Some have no equilibrium. */
export function wallDesign(leastSupports: number, mostSupports: number): fc.Arbitrary<Design> {
  return fc
    .record({
      depth: between(6, 35),
      layers: fc.array(layer, { minLength: 1, maxLength: 4 }),
      water: fc.record(
        { waterDepth: between(0, 45), frontWaterDepth: between(20, 45) },
        { requiredKeys: [] },
      ),
      diagram: fc.constantFrom("TRIANGULAR", "PECK", "FHWA"),
      minimum: fc.constantFrom("TOP_10_FT", "FULL_DEPTH", "NONE"),
      loads: several(load, 3),
      levels: fc.uniqueArray(fc.integer({ min: 0, max: 8 }), {
        minLength: leastSupports,
        maxLength: mostSupports,
      }),
      piles,
      usual: fc.boolean(),
      safetyFactor: fc.constantFrom(1, 1.3, 1.5),
    })
    .map(({ depth, layers, water, diagram, minimum, loads, levels, piles, usual, safetyFactor }): Design => {
      const [first, second] =
        levels.length > 0 ? (["HINGE", "TRIBUTARY"] as const) : (["SIMPLIFIED", "CONVENTIONAL"] as const);
      return {
        format: DESIGN_FORMAT,
        units: "US",
        excavation: { depth, width: 30 },
        surcharge: { minimum },
        soil: { layers, ...water, diagram: levels.length > 0 ? diagram : "TRIANGULAR" },
        loads,
        supports: levels.map((level) => ({
          id: `level-${level}`,
          depth: (depth * level) / 10,
          spacing: 8,
          inclination: 20,
        })),
        wall: { ...piles, method: usual ? first : second, safetyFactor },
      };
    });
}
