import { type Example, EXAMPLES, verdictOf } from "@shorebook/calc";
import { withVerdict } from "@shorebook/calc/internal";
import { builder } from "../../toolkit/graphql/builder.ts";
import { COSTS } from "../../toolkit/graphql/costs.ts";
import { defineRecord, text } from "../../toolkit/graphql/record.ts";
import { VerdictEnum } from "./check-types.ts";
import { asksForDetail } from "./overview.ts";
import { ResultsType, UnitSystemEnum } from "./result-types.ts";
import { answerOf, turnOf } from "./run-task.ts";
import { StepType } from "./step-type.ts";

export const documentArg = builder.args((t) => ({
  document: t.field({ type: "DesignDocument", required: true, description: "The design to ask about." }),
}));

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

const ExampleType = defineRecord<Example>("Example", "A design to start from.", {
  id: text("A short name that does not change."),
  name: text("Its title."),
  description: text("What it shows."),
  source: text("The publication that it follows, or that it is sample data."),
  design: { type: "DesignDocument", description: "The design, to pass to `calculate` or `designCreate`." },
});

builder.queryFields((t) => ({
  examples: t.field({
    type: [ExampleType],
    description: "The worked examples that the web app offers.",
    extensions: { access: "authenticated" },
    resolve: () => EXAMPLES,
  }),
  calculate: t.field({
    type: ResultsType,
    nullable: true,
    description:
      "Calculates a design and stores nothing. A refused design is an INVALID error, whose `extensions.errors` give each path and message.",
    extensions: { access: "authenticated", cost: COSTS.search },
    args: { ...documentArg, ...readingArgs },
    resolve: (_root, question, context, info) =>
      answerOf(
        context.workers.run(turnOf(context), "calculate", { ...question, detail: asksForDetail(info) }),
      ),
  }),
  pressureSteps: t.field({
    type: [StepType],
    nullable: true,
    description: "The working of one load case's pressures at one depth.",
    extensions: { access: "authenticated", cost: COSTS.search },
    args: {
      ...documentArg,
      caseId: t.arg.string({
        required: true,
        description: "The load case's id. It is `all` where the design names none.",
      }),
      depth: t.arg.float({
        required: true,
        description: "Down from the top of the wall. In ft or m, as the design is.",
      }),
    },
    resolve: (_root, question, context) =>
      answerOf(context.workers.run(turnOf(context), "explainPressure", question)),
  }),
}));
