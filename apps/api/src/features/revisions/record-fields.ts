import type { FieldMap, ObjectFieldBuilder } from "@pothos/core";
import { verdictOf } from "@shorebook/calc";
import type { CheckStatus, Revision, RevisionStatus } from "@shorebook/database";
import { builder, type Types } from "../../toolkit/graphql/builder.ts";
import { COSTS } from "../../toolkit/graphql/costs.ts";
import { groupLoader, required, rowLoader } from "../../toolkit/graphql/loader.ts";
import { defineEnum } from "../../toolkit/graphql/record.ts";
import { VerdictEnum } from "../results/check-types.ts";
import { loadText } from "../stored-content/content.ts";
import { recalculate, RecalculationType } from "./recalculation.ts";

export const RevisionStatusEnum = defineEnum<RevisionStatus>(
  "RevisionStatus",
  "Where a revision stands in review: the most severe of its current decisions. An approval is a record, not a professional seal.",
  {
    ISSUED: "No one has been asked to review it.",
    IN_REVIEW: "Someone who was asked has yet to decide, and no one objects.",
    APPROVED: "All who were asked approve.",
    APPROVED_AS_NOTED: "All who were asked approve, at least one provided that their notes are followed.",
    REVISE_AND_RESUBMIT: "A reviewer asks for it to be changed and issued again.",
    REJECTED: "A reviewer rejects it.",
  },
);

const loadState = rowLoader(
  ({ prisma }, ids) => prisma.revisionState.findMany({ where: { revisionId: { in: ids } } }),
  (state) => state.revisionId,
);

interface Tally {
  status: CheckStatus;
  _count: number;
  _max: { utilization: number | null };
}

const loadTallies = groupLoader(
  async ({ prisma }, ids) =>
    await prisma.revisionCheck.groupBy({
      by: ["revisionId", "status"],
      where: { revisionId: { in: ids } },
      _count: true,
      _max: { utilization: true },
    }),
  (tally) => tally.revisionId,
);

const CheckCounts = builder.objectRef<Tally[]>("CheckCounts").implement({
  description: "A revision's checks, counted by verdict.",
  fields(t) {
    const count = (status: CheckStatus, description: string) =>
      t.int({
        description,
        resolve: (tallies) => tallies.find((tally) => tally.status === status)?._count ?? 0,
      });
    return {
      passed: count("PASS", "How many pass."),
      failed: count("FAIL", "How many fail."),
      notChecked: count("NOT_CHECKED", "How many could not be made."),
      maxUtilization: t.float({
        nullable: true,
        description:
          "The greatest utilization, or null if none has one. A check can fail without one. It has no unit.",
        resolve(tallies) {
          const utilizations = tallies.flatMap(({ _max }) => _max.utilization ?? []);
          return utilizations.length > 0 ? Math.max(...utilizations) : null;
        },
      }),
    };
  },
});

/** What a revision says of itself, and so what a share link may show. None leads to anything else. */
export function recordFields(t: ObjectFieldBuilder<Types, Revision>): FieldMap {
  return {
    number: t.exposeInt("number", { description: "Counts the design's revisions from 1, without gaps." }),
    message: t.exposeString("message", { description: "What its issuer said of it." }),
    hash: t.exposeString("hash", { description: "SHA-256 of `canonicalJson`, in hexadecimal." }),
    engine: t.exposeString("engine", { description: "The version of the engine that gave its results." }),
    issuedAt: t.expose("issuedAt", { type: "DateTime", description: "When it was issued." }),
    status: t.field({
      type: RevisionStatusEnum,
      description: "Where it stands in review.",
      resolve: async ({ id }, _args, context) => (await required(loadState(context, id))).status,
    }),
    verdict: t.field({
      type: VerdictEnum,
      description: "What its stored checks come to. It costs no more than `checkCounts`.",
      resolve: async ({ id }, _args, context) => verdictOf({ checks: await loadTallies(context, id) }),
    }),
    recalculation: t.field({
      type: RecalculationType,
      nullable: true,
      description:
        "What the present engine makes of its design. Null where that engine gave its stored results.",
      extensions: { cost: COSTS.calculation },
      resolve: (revision, _args, context) => recalculate(context, revision),
    }),
    checkCounts: t.field({
      type: CheckCounts,
      description: "Its checks, counted by verdict.",
      resolve: ({ id }, _args, context) => loadTallies(context, id),
    }),
    canonicalJson: t.string({
      description: "The stored text: its document, engine version and results, as canonical JSON (RFC 8785).",
      extensions: { cost: COSTS.calculation },
      resolve: ({ id }, _args, context) => loadText(context, id),
    }),
  };
}
