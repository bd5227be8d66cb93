import { type CheckStatus, type Verdict, verdictOf } from "@shorebook/calc";
import { builder } from "../../toolkit/graphql/builder.ts";
import { COSTS } from "../../toolkit/graphql/costs.ts";
import { groupLoader } from "../../toolkit/graphql/loader.ts";
import { DraftNode } from "../designs/nodes.ts";
import { ProjectNode } from "../projects/nodes.ts";
import { VerdictEnum } from "../results/check-types.ts";
import { readResults } from "../snapshots/read-snapshot.ts";

/** The designs of a project whose latest revisions have the same statuses among their checks. */
interface Tally {
  projectId: string;
  statuses: CheckStatus[];
  designs: number;
}

const loadTallies = groupLoader(
  ({ prisma }, ids) => prisma.$queryRaw<Tally[]>`
    SELECT "projectId", count(*)::int AS designs, ARRAY(
      SELECT DISTINCT status::text FROM "CurrentCheck" WHERE "designId" = design.id AND basis = 'LATEST' ORDER BY 1
    ) AS statuses
    FROM "Design" design
    WHERE "projectId" = ANY(${ids}) AND "archivedAt" IS NULL AND "latestRevisionId" IS NOT NULL
    GROUP BY "projectId", statuses`,
  (tally) => tally.projectId,
);

function designsWith(verdict: Verdict, tallies: Tally[]): number {
  return tallies
    .filter(({ statuses }) => verdictOf({ checks: statuses.map((status) => ({ status })) }) === verdict)
    .reduce((total, { designs }) => total + designs, 0);
}

const VerdictCounts = builder.objectRef<Tally[]>("VerdictCounts").implement({
  description: "Designs, counted by the verdict of their latest revisions.",
  fields(t) {
    const count = (verdict: Verdict, description: string) =>
      t.int({ description, resolve: (tallies) => designsWith(verdict, tallies) });
    return {
      passed: count("PASS", "How many pass."),
      failed: count("FAIL", "How many fail."),
      incomplete: count("INCOMPLETE", "How many are incomplete."),
    };
  },
});

builder.objectField(ProjectNode.ref, "verdictCounts", (t) =>
  t.field({
    type: VerdictCounts,
    description: "Its designs by verdict, but for those that are archived or were never issued.",
    resolve: ({ id }, _args, context) => loadTallies(context, id),
  }),
);

builder.objectField(DraftNode.ref, "verdict", (t) =>
  t.field({
    type: VerdictEnum,
    description: "What its checks come to. It is calculated now.",
    extensions: { cost: COSTS.calculation },
    resolve: async (draft, _args, context) => verdictOf(await readResults(context, draft, { detail: false })),
  }),
);
