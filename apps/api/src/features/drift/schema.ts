import { ENGINE_VERSION } from "@shorebook/calc";
import { builder } from "../../toolkit/graphql/builder.ts";
import { byId, defineConnection, pageArgs, paginate } from "../../toolkit/graphql/connection.ts";
import { COSTS } from "../../toolkit/graphql/costs.ts";
import { RevisionNode } from "../revisions/nodes.ts";
import { type Drift, type DriftSurvey, listDrift, surveyDrift } from "./engine-drift.ts";

const RevisionDrift = builder.objectRef<Drift>("RevisionDrift").implement({
  description: "An approved revision for which the present engine gives other results than those stored.",
  fields: (t) => ({
    revision: t.field({
      type: RevisionNode.ref,
      description: "The revision, unchanged.",
      resolve: (row) => row,
    }),
    differences: t.exposeStringList("differences", {
      description:
        "Stored against present, in words and the revision's units. Changes of verdict come first.",
    }),
  }),
});

const RevisionDriftConnection = defineConnection(RevisionDrift);

const EngineDrift = builder.objectRef<DriftSurvey>("EngineDrift").implement({
  description: "How the present engine bears on revisions that were approved under another.",
  fields: (t) => ({
    engine: t.string({ description: "The present engine's version.", resolve: () => ENGINE_VERSION }),
    remainingCount: t.exposeInt("remaining", {
      description:
        "How many approved revisions are still to be recalculated. Each query works through some, so ask again until it is 0.",
    }),
    revisions: t.field({
      type: RevisionDriftConnection.ref,
      description: "Those found to differ so far, oldest first.",
      args: pageArgs,
      resolve: (survey, args, { prisma }) =>
        paginate<Drift, string>(args, { ...byId, fetch: (page) => listDrift(prisma, survey, page) }),
    }),
  }),
});

builder.queryField("engineDrift", (t) =>
  t.field({
    type: EngineDrift,
    description: "The approved revisions whose results would now differ. No revision is changed.",
    extensions: { access: "authenticated", cost: COSTS.search },
    args: { projectId: t.arg.id({ description: "Look at one project, not all that the caller may see." }) },
    resolve: (_root, { projectId }, context) => surveyDrift(context, projectId ?? undefined),
  }),
);
