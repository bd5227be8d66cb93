import { formatQuantity } from "../../../units/format.ts";
import { anchorLoads } from "../model/anchor-loads.ts";
import { diagramOf } from "./diagram.ts";
import { deflection, embedment, governing, moment, shear, supportLoad } from "../solution/governing.ts";
import type { WallModel } from "../model/model.ts";
import { deflectionWith, type Section } from "../model/section.ts";
import { whyNoEquilibrium } from "../solution/no-equilibrium.ts";
import type { WallCaseResult, WallStage } from "../model/results.ts";
import type { Solution, SolvedStage } from "../solution/solution.ts";
import { stageSteps } from "./stage-steps.ts";
import { isToe } from "../solution/toe.ts";

function fixityOf({ units }: WallModel, { stage, working }: Solution): string {
  const at = isToe(working) ? `, at ${formatQuantity(working.depth, "length", units)}` : "";
  switch (stage.method) {
    case "SIMPLIFIED":
      return `The wall is fixed at its pivot${at}. Movement of the soil adds to this deflection.`;
    case "CONVENTIONAL":
      return `The wall is fixed at the tip that the full passive pressure needs${at}. Movement of the soil adds to this deflection.`;
    case "FREE_EARTH":
      return `The wall is pinned at its support and at the tip that the full passive pressure needs${at}. Neither moves.`;
    case "HINGE":
      return `The wall is pinned at each support and at the tip that the full passive pressure needs${at}. None moves, and each support below the top one is a hinge.`;
    case "TRIBUTARY":
      return "The wall is pinned at each support and at the cut. None moves, and each support below the top one is a hinge. The moment diagram joins the method's design moments, which come from coefficients and not from the shear.";
  }
}

function caseResults(model: WallModel, section: Section, solutions: readonly Solution[]): WallCaseResult[] {
  return [...new Set(solutions.map(({ caseId }) => caseId))].map((id) => {
    const own = solutions.filter(({ caseId }) => caseId === id);
    return {
      id,
      requiredEmbedment: governing(own, embedment).value,
      maxMoment: governing(own, moment).value,
      maxShear: governing(own, shear).value,
      maxDeflection: deflectionWith(model, section, governing(own, deflection).value),
    };
  });
}

export function stageFigures(
  model: WallModel,
  section: Section,
  { stage, solutions }: SolvedStage,
): Omit<WallStage, "steps"> {
  const deepest = governing(solutions, embedment);
  const bending = governing(solutions, moment);
  const shearing = governing(solutions, shear);
  const moving = section.momentOfInertia === undefined ? undefined : governing(solutions, deflection);
  const drawn = [bending, shearing, moving]
    .flatMap((result) => result?.solution ?? [])
    .filter(({ caseId }, index, all) => all.findIndex((other) => other.caseId === caseId) === index);
  return {
    id: stage.id,
    title: stage.title,
    cutDepth: stage.cutDepth,
    method: stage.method,
    noEquilibrium: whyNoEquilibrium(model, deepest.solution),
    requiredEmbedment: deepest.value,
    maxMoment: bending.value,
    maxMomentDepth: bending.solution.forces?.moment.depth ?? null,
    maxShear: shearing.value,
    maxShearDepth: shearing.solution.forces?.shear.depth ?? null,
    maxDeflection: deflectionWith(model, section, moving?.value ?? null),
    maxDeflectionDepth: moving?.solution.forces?.deflection.greatest.depth ?? null,
    governing: {
      embedment: deepest.solution.caseId,
      moment: bending.solution.caseId,
      shear: shearing.solution.caseId,
      deflection: moving?.solution.caseId ?? null,
    },
    supports: (model.design.supports ?? [])
      .filter((support) => stage.supports.includes(support))
      .map((support) => {
        const { solution, value } = governing(solutions, supportLoad(support));
        return {
          id: support.id,
          depth: support.depth,
          caseId: solution.caseId,
          ...anchorLoads(model, support, value),
        };
      }),
    cases: caseResults(model, section, solutions),
    diagrams: drawn.flatMap((solution) =>
      solution.forces ? diagramOf(model, section, solution, solution.forces) : [],
    ),
    fixity: fixityOf(model, (moving ?? bending).solution),
  };
}

export function stageResults(model: WallModel, section: Section, solved: SolvedStage): WallStage {
  return { ...stageFigures(model, section, solved), steps: stageSteps(model, section, solved) };
}
