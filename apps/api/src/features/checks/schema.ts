import { CHECK } from "@shorebook/calc/internal";
import type { RevisionBasis } from "@shorebook/database";
import { builder } from "../../toolkit/graphql/builder.ts";
import { defineConnection, pageArgs } from "../../toolkit/graphql/connection.ts";
import { required } from "../../toolkit/graphql/loader.ts";
import { defineEnum, fieldsOf } from "../../toolkit/graphql/record.ts";
import { DesignNode, findDesign } from "../designs/nodes.ts";
import { findProject, ProjectNode } from "../projects/nodes.ts";
import { checkId, checkWording, verdict } from "../results/check-types.ts";
import { resultEnum } from "../results/result-types.ts";
import { findRevision, RevisionNode } from "../revisions/nodes.ts";
import { type FoundCheck, searchChecks } from "./search-checks.ts";
import "./verdict-schema.ts";

const RevisionBasisEnum = defineEnum<RevisionBasis>("RevisionBasis", "Which revision stands for a design.", {
  LATEST: "Its newest, whatever its status.",
  LATEST_APPROVED: "Its newest that is approved, or approved as noted.",
});

const CheckOrder = builder.enumType("CheckOrder", {
  description:
    "The order of checks. One that fails with no utilization counts as the highest; one not made, as the lowest.",
  values: {
    HIGHEST_UTILIZATION_FIRST: { value: "desc", description: "The most critical comes first." },
    LOWEST_UTILIZATION_FIRST: { value: "asc", description: "The least critical comes first." },
  } as const,
});

const RevisionCheckType = builder.objectRef<FoundCheck>("RevisionCheck").implement({
  description: "One check of a revision, as stored, with where it belongs.",
  fields: (t) => ({
    ...fieldsOf(t, { checkId, ...checkWording, ...verdict }, Reflect.get),
    revision: t.field({
      type: RevisionNode.ref,
      description: "The revision that it is a check of.",
      resolve: ({ revisionId }, _args, context) => required(findRevision(context, revisionId)),
    }),
    design: t.field({
      type: DesignNode.ref,
      description: "The revision's design.",
      resolve: ({ designId }, _args, context) => required(findDesign(context, designId)),
    }),
    project: t.field({
      type: ProjectNode.ref,
      description: "The design's project.",
      resolve: ({ projectId }, _args, context) => required(findProject(context, projectId)),
    }),
  }),
});

const RevisionCheckConnection = defineConnection(RevisionCheckType);

builder.queryField("checks", (t) =>
  t.field({
    type: RevisionCheckConnection.ref,
    description:
      "The checks of every design in the projects that the caller may see. A check must meet all the filters given.",
    extensions: { access: "authenticated" },
    args: {
      basis: t.arg({
        type: RevisionBasisEnum,
        required: true,
        defaultValue: "LATEST",
        description: "Which revision of each design to look at.",
      }),
      statuses: t.arg({
        type: [resultEnum(CHECK.fields.status)],
        description: "Give only checks with one of these verdicts.",
      }),
      minUtilization: t.arg.float({
        description:
          "Give only checks at or above this utilization, and those that fail without one. It has no unit.",
      }),
      projectIds: t.arg.idList({ description: "Give only the checks of these projects." }),
      includeArchived: t.arg.boolean({
        required: true,
        defaultValue: false,
        description: "Whether to look in archived designs and projects too.",
      }),
      order: t.arg({
        type: CheckOrder,
        required: true,
        defaultValue: "desc",
        description: "The order of the list.",
      }),
      ...pageArgs,
    },
    resolve: (_root, filter, context) => searchChecks(context, filter),
  }),
);
