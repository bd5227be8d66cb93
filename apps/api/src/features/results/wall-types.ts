import type {
  WallAnalysisMethod,
  WallBasis,
  WallCaseResult,
  WallDiagram,
  WallGoverningCases,
  WallPoint,
  WallResults,
  WallStage,
  WallSupportLoad,
} from "@shorebook/calc";
import {
  amount,
  defineEnum,
  defineRecord,
  listOf,
  many,
  number,
  one,
  optional,
  type Properties,
  text,
} from "../../toolkit/graphql/record.ts";
import { WallKindEnum } from "../inputs/input-types.ts";
import { depth } from "./pressure-types.ts";
import { StepType } from "./step-type.ts";

const FORCE = "In lb or kN for a soldier pile; in lb/ft or kN/m for sheet piles.";
const MOMENT = "In lb·ft or kN·m for a soldier pile; in lb·ft/ft or kN·m/m for sheet piles.";

const MethodEnum = defineEnum<WallAnalysisMethod>("WallAnalysisMethod", "How one stage was analysed.", {
  SIMPLIFIED: "A cantilever, with the reaction below its pivot taken as one force.",
  CONVENTIONAL: "A cantilever, with the pressure reversing near its tip.",
  FREE_EARTH: "One support, with the tip free to turn.",
  HINGE: "Several supports, with a hinge at each below the first.",
  TRIBUTARY: "Each support takes the pressure halfway to its neighbours.",
});

const BasisEnum = defineEnum<WallBasis>(
  "WallBasis",
  "What a wall's forces, moments and section properties are counted for.",
  {
    PER_PILE: "One soldier pile.",
    PER_LENGTH: "One foot or metre of sheet piling.",
  },
);

const WallPointType = defineRecord<WallPoint>(
  "WallPoint",
  "The wall at one depth, with the full passive pressure.",
  {
    depth,
    netPressure: amount(
      "pressure",
      "Behind less in front. For soldier piles, the load on one pile over the spacing.",
    ),
    shear: number(`The sum of the forces above, positive towards the excavation. ${FORCE}`),
    moment: number(`Positive with the retained face in tension. ${MOMENT}`),
    deflection: optional(
      amount("smallLength", "Positive towards the excavation. Null without a moment of inertia."),
    ),
  },
);

const WallDiagramType = defineRecord<WallDiagram>(
  "WallDiagram",
  "Net pressure, shear, moment and deflection in one load case.",
  {
    caseId: text("The load case."),
    station: optional(
      amount("length", "Where along the wall it is taken. Null where the case is the same at every station."),
    ),
    points: many(
      WallPointType,
      "From the top down to where the wall balances, with both sides of every step.",
    ),
  },
);

const SupportLoadType = defineRecord<WallSupportLoad>(
  "WallSupportLoad",
  "The greatest load on one level of supports, over the load cases. The loads are null where there is no equilibrium.",
  {
    id: text("The support's id."),
    depth,
    caseId: optional(text("The load case that governs.")),
    horizontalLoad: optional(number(`The horizontal reaction. ${FORCE}`)),
    loadPerLength: optional(amount("forcePerLength", "The horizontal load on the wale.")),
    anchorLoad: optional(
      amount("force", "Horizontal, on one anchor or strut. Null on sheet piles with no support spacing."),
    ),
    inclinedLoad: optional(amount("force", "`anchorLoad` along the support's incline.")),
    verticalLoad: optional(amount("force", "The downward pull of one inclined support.")),
  },
);

const extremes = {
  requiredEmbedment: optional(
    amount("length", "Below the stage's cut, with the safety factor on the passive pressure."),
  ),
  maxMoment: optional(number(`The magnitude of the greatest moment. ${MOMENT}`)),
  maxShear: optional(number(`The magnitude of the greatest shear. ${FORCE}`)),
  maxDeflection: optional(
    amount("smallLength", "The magnitude of the greatest deflection. Null without a moment of inertia."),
  ),
};

const WallCaseType = defineRecord<WallCaseResult>(
  "WallCaseResults",
  "One load case at one stage. The numbers are null where it has no equilibrium.",
  { id: text("The case's id."), ...extremes },
);

const GoverningType = defineRecord<WallGoverningCases>(
  "WallGoverningCases",
  "The id of the load case that governs each result.",
  {
    embedment: optional(text("The case that needs the most embedment.")),
    moment: optional(text("The case with the greatest moment.")),
    shear: optional(text("The case with the greatest shear.")),
    deflection: optional(text("The case with the greatest deflection.")),
  },
);

const stage: Properties<WallStage> = {
  id: text("`final`, or `before:` and the id of the support that goes in next."),
  title: text("The stage, in words."),
  cutDepth: amount("length", "The depth of the cut at this stage."),
  method: one(MethodEnum, "How it was analysed."),
  noEquilibrium: optional(
    text("Why no embedment holds the wall, or null. The results that this leaves undefined are null."),
  ),
  ...extremes,
  maxMomentDepth: optional(amount("length", "The depth of `maxMoment`.")),
  maxShearDepth: optional(amount("length", "The depth of `maxShear`.")),
  maxDeflectionDepth: optional(amount("length", "The depth of `maxDeflection`.")),
  governing: one(GoverningType, "The load case behind each result."),
  supports: many(SupportLoadType, "The supports in place at this stage, in the design's order."),
  cases: many(WallCaseType, "Each load case's own results."),
  diagrams: many(
    WallDiagramType,
    "One for each case that governs the moment, shear or deflection. The moment's is first.",
  ),
  fixity: text("The fixity assumed for deflection, as a sentence."),
  steps: many(StepType, "The working."),
};

const WallStageType = defineRecord<WallStage>(
  "WallStage",
  "The wall with the cut at one depth. Each number is the worst over the load cases.",
  stage,
);

export const WallResultsType = defineRecord<WallResults>(
  "WallResults",
  "The wall at its final stage, with the stages that lead to it. The checks use the worst of them all.",
  {
    kind: one(WallKindEnum, "The kind of wall."),
    basis: one(BasisEnum, "What its forces and moments are counted for."),
    ...stage,
    stages: many(
      WallStageType,
      "The construction stages before the final one, in order. A cantilever has none.",
    ),
    requiredLength: optional(
      amount("length", "From the top of the wall to the deepest tip that any stage needs."),
    ),
    requiredSectionModulus: optional(
      number(
        "For the greatest moment of any stage. In in³ or cm³ for a soldier pile; in in³/ft or cm³/m for sheet piles.",
      ),
    ),
    notChecked: listOf(text("What the analysis does not cover and the engineer must, one sentence each.")),
  },
);
