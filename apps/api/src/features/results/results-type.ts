import { type Results, verdictOf, withVerdict } from "@shorebook/calc";
import { builder } from "../../toolkit/graphql/builder.ts";
import { COSTS } from "../../toolkit/graphql/costs.ts";
import { defineRecord, listOf, many, one, optional, text } from "../../toolkit/graphql/record.ts";
import { UnitSystemEnum } from "../inputs/input-types.ts";
import { CheckType, VerdictEnum, WarningType } from "./check-types.ts";
import { PipeResultsType } from "./pipe-types.ts";
import { AppliedMinimumType, CaseResultsType, EnvelopeType } from "./pressure-types.ts";
import { StepType } from "./step-type.ts";
import { WallResultsType } from "./wall-types.ts";

export const ResultsType = defineRecord<Results>(
  "Results",
  "What the engine finds for a design, under the same names as `shorebook calc --json`.",
  {
    units: one(
      UnitSystemEnum,
      "The units of every number here. Where a field says “in ft or m”, the first is US.",
    ),
    engine: text("The version of the engine that gave them."),
    envelope: one(EnvelopeType, "The greatest total pressure at each depth."),
    minimum: optional(one(AppliedMinimumType, "The minimum surcharge, if one applies.")),
    checks: many(CheckType, "Every check of the pipes, the wall and its supports."),
    warnings: many(WarningType, "What the engineer should look at."),
    notChecked: listOf(text("What the calculation does not cover and the engineer must, one sentence each.")),
    cases: many(CaseResultsType, "The pressure on the wall in each load case. Empty without an excavation."),
    soilSteps: many(
      StepType,
      "The working of the soil's coefficients, stresses and diagram, which all cases share.",
    ),
    pipes: many(PipeResultsType, "Each pipe, in the design's order."),
    wall: optional(one(WallResultsType, "The wall's analysis. Null where the design has no wall.")),
  },
);

builder.objectField(ResultsType, "verdict", (t) =>
  t.field({ type: VerdictEnum, description: "What its checks come to.", resolve: verdictOf }),
);

builder.objectField(ResultsType, "json", (t) =>
  t.field({
    type: "JSON",
    description: "All of these results as one value, as the command line prints them.",
    extensions: { cost: COSTS.calculation },
    resolve: withVerdict,
  }),
);

export const readingArgs = builder.args((t) => ({
  units: t.field({
    type: UnitSystemEnum,
    description: "The units to answer in. The design's own unless given.",
  }),
  depths: t.floatList({
    description:
      "Gives one point of pressure for each, in order; on a step, the value just above. In ft or m, as the answer is, and within the cut. Unless given, enough to draw the diagrams.",
  }),
}));
