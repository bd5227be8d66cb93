import type { UnitSystem } from "@shorebook/calc";
import { compareDesigns, type Comparison, type Snapshot } from "@shorebook/changes";
import { kindOfId } from "../../platform/ids.ts";
import { builder } from "../../toolkit/graphql/builder.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { COSTS } from "../../toolkit/graphql/costs.ts";
import { fieldsOf } from "../../toolkit/graphql/record.ts";
import { DraftNode, findDesign, findDraft } from "../designs/nodes.ts";
import { UnitSystemEnum } from "../results/result-types.ts";
import { turnOf } from "../results/run-task.ts";
import { findRevision, loadRevisionByNumber, RevisionNode } from "../revisions/nodes.ts";
import { readSnapshot, type Source } from "../snapshots/read-snapshot.ts";
import { SnapshotInterface } from "../snapshots/schema.ts";
import { AttributionType, comparisonProperties } from "./comparison-types.ts";

interface Compared {
  before: Source;
  after: Source;
  snapshots: Record<"before" | "after", Snapshot>;
  comparison: Comparison;
}

async function compare(
  context: Context,
  before: Source | null,
  after: Source | null,
  units?: UnitSystem | null,
): Promise<Compared | null> {
  if (!before || !after) return null;
  const [earlier, later] = await Promise.all([
    readSnapshot(context, before, units),
    readSnapshot(context, after, units),
  ]);
  return {
    before,
    after,
    snapshots: { before: earlier, after: later },
    comparison: compareDesigns(earlier, later),
  };
}

const ComparisonType = builder.objectRef<Compared>("Comparison").implement({
  description: "What differs between two revisions, or a revision and a draft.",
  fields: (t) => ({
    before: t.expose("before", { type: SnapshotInterface, description: "The earlier side." }),
    after: t.expose("after", { type: SnapshotInterface, description: "The later side." }),
    ...fieldsOf(t, comparisonProperties, ({ comparison }: Compared, key) => Reflect.get(comparison, key)),
    attribution: t.field({
      type: AttributionType,
      nullable: true,
      description:
        "How far each change alone moves the thrust and the checks. It takes a calculation for each change.",
      extensions: { cost: COSTS.search },
      resolve: ({ snapshots }, _args, context) =>
        context.workers.run(turnOf(context), "attributeChanges", snapshots),
    }),
  }),
});

const unitsArg = builder.args((t) => ({
  units: t.field({
    type: UnitSystemEnum,
    description: "The units to answer in. The later side's unless given.",
  }),
}));

const comparing = {
  type: ComparisonType,
  nullable: true,
  extensions: { cost: 2 * COSTS.calculation },
} as const;

function findSource(context: Context, id: string): Promise<Source | null> {
  return kindOfId(id) === "draft" ? findDraft(context, id) : findRevision(context, id);
}

builder.queryField("comparison", (t) =>
  t.field({
    ...comparing,
    description: "Compares any two revisions or drafts. Null unless the caller may see both.",
    extensions: { ...comparing.extensions, access: "authenticated" },
    args: {
      beforeId: t.arg.id({ required: true, description: "The id of the earlier revision or draft." }),
      afterId: t.arg.id({ required: true, description: "The id of the later revision or draft." }),
      ...unitsArg,
    },
    async resolve(_root, { beforeId, afterId, units }, context) {
      const [before, after] = await Promise.all([
        findSource(context, beforeId),
        findSource(context, afterId),
      ]);
      return compare(context, before, after, units);
    },
  }),
);

builder.objectField(RevisionNode.ref, "changes", (t) =>
  t.field({
    ...comparing,
    description: "What changed since the revision before. Null for the first.",
    args: unitsArg,
    resolve: async (revision, { units }, context) =>
      compare(
        context,
        await loadRevisionByNumber(context, revision.designId, revision.number - 1),
        revision,
        units,
      ),
  }),
);

builder.objectField(DraftNode.ref, "changes", (t) =>
  t.field({
    ...comparing,
    description: "What changed since the latest revision. Null until one is issued.",
    args: unitsArg,
    async resolve(draft, { units }, context) {
      const latestId = (await findDesign(context, draft.designId))?.latestRevisionId;
      return latestId ? compare(context, await findRevision(context, latestId), draft, units) : null;
    },
  }),
);
