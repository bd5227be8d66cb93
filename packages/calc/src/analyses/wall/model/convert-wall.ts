import { numberConverter } from "../../../results/convert-numbers.ts";
import type { UnitSystem } from "../../../units/units.ts";
import { BASIS_QUANTITIES } from "./model.ts";
import type { WallResults, WallStage } from "./results.ts";

/** The same results in the other unit system. Titles, steps and reasons stay as they were written. */
export function convertWall(wall: WallResults, from: UnitSystem, to: UnitSystem): WallResults {
  const converted = numberConverter(from, to);
  const { force, moment, modulus } = BASIS_QUANTITIES[wall.basis];
  const length = "length";
  const maxima = {
    requiredEmbedment: length,
    maxMoment: moment,
    maxShear: force,
    maxDeflection: "smallLength",
  } as const;

  const convertStage = (stage: WallStage): WallStage => ({
    ...converted(stage, {
      ...maxima,
      cutDepth: length,
      maxMomentDepth: length,
      maxShearDepth: length,
      maxDeflectionDepth: length,
    }),
    supports: stage.supports.map((support) =>
      converted(support, {
        depth: length,
        horizontalLoad: force,
        loadPerLength: "forcePerLength",
        anchorLoad: "force",
        inclinedLoad: "force",
        verticalLoad: "force",
      }),
    ),
    cases: stage.cases.map((loadCase) => converted(loadCase, maxima)),
    diagrams: stage.diagrams.map((diagram) => ({
      ...converted(diagram, { station: length }),
      points: diagram.points.map((point) =>
        converted(point, {
          depth: length,
          netPressure: "pressure",
          shear: force,
          moment,
          deflection: "smallLength",
        }),
      ),
    })),
  });

  const { requiredLength, requiredSectionModulus } = wall;
  return {
    ...wall,
    ...convertStage(wall),
    ...converted(
      { requiredLength, requiredSectionModulus },
      { requiredLength: length, requiredSectionModulus: modulus },
    ),
    stages: wall.stages.map(convertStage),
  };
}
