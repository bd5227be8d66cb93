import { type AppliedDefault, appliedDefaults } from "@shorebook/calc";
import { builder } from "../../toolkit/graphql/builder.ts";
import { COSTS } from "../../toolkit/graphql/costs.ts";
import { defineRecord, text } from "../../toolkit/graphql/record.ts";
import { DraftNode } from "../designs/nodes.ts";
import { DesignInputsType, LoadInterface } from "../inputs/input-types.ts";
import { asksForDetail } from "../results/overview.ts";
import { ResultsType, UnitSystemEnum } from "../results/result-types.ts";
import { readingArgs } from "../results/schema.ts";
import { RevisionNode } from "../revisions/nodes.ts";
import { isDraft, readDocument, readResults, type Source } from "./read-snapshot.ts";

const AppliedDefaultType = defineRecord<Omit<AppliedDefault, "value">>(
  "AppliedDefault",
  "An input that was left out, and what applies in its place.",
  {
    path: text("The input, such as `pipes.0.wallThickness`."),
    label: text("The input, in words."),
    text: text("What applies, in words and units."),
  },
);

const { units } = readingArgs;

export const SnapshotInterface = builder.interfaceRef<Source>("Snapshot").implement({
  description: "A design's inputs at one moment, and their results: a draft or a revision.",
  resolveType: (source) => (isDraft(source) ? DraftNode : RevisionNode).ref.name,
  fields: (t) => ({
    units: t.field({
      type: UnitSystemEnum,
      description: "The units that it is written in.",
      resolve: async (source, _args, context) => (await readDocument(context, source)).units,
    }),
    document: t.field({
      type: "DesignDocument",
      description: "Its inputs, as a design file.",
      args: { units },
      resolve: (source, args, context) => readDocument(context, source, args.units),
    }),
    inputs: t.field({
      type: DesignInputsType,
      description: "Its inputs, as typed fields. One that was left out is null.",
      args: { units },
      resolve: (source, args, context) => readDocument(context, source, args.units),
    }),
    loads: t.field({
      type: [LoadInterface],
      description: "Its loads, in order.",
      args: { units },
      resolve: async (source, args, context) => (await readDocument(context, source, args.units)).loads ?? [],
    }),
    appliedDefaults: t.field({
      type: [AppliedDefaultType],
      description: "Every default that bears on its results.",
      resolve: async (source, _args, context) => appliedDefaults(await readDocument(context, source)),
    }),
    results: t.field({
      type: ResultsType,
      description:
        "Its results. A draft's are calculated now. A revision's are those stored, read at `depths` by straight lines.",
      extensions: { cost: COSTS.calculation },
      args: readingArgs,
      resolve: (source, view, context, info) =>
        readResults(context, source, { ...view, detail: asksForDetail(info) }),
    }),
  }),
});

DraftNode.ref.addInterfaces([SnapshotInterface]);
RevisionNode.ref.addInterfaces([SnapshotInterface]);
