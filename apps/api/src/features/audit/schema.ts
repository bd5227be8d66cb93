import type { KeyObject } from "node:crypto";
import type { ObjectRef } from "@pothos/core";
import { keyFingerprint, type Problem, publicKeyPem } from "@shorebook/audit";
import { builder, type Types } from "../../toolkit/graphql/builder.ts";
import { defineConnection, orderArg, pageArgs } from "../../toolkit/graphql/connection.ts";
import { COSTS } from "../../toolkit/graphql/costs.ts";
import { wordChange } from "../../trail/word-change.ts";
import { ProjectNode } from "../projects/nodes.ts";
import { TeamNode, UserType } from "../teams/nodes.ts";
import { changesOfRun, firstOfRun, lengthOfRun } from "./edit-runs.ts";
import { listActors } from "./list-actors.ts";
import { listEvents, type RunEnd } from "./list-events.ts";
import { AuditChangeType, AuditEventConnection, AuditEventNode, AuditEventTypeEnum } from "./nodes.ts";
import { type TrailVerification, verifyTrail } from "./verify-trail.ts";

const TimelineEntry = builder.objectRef<RunEnd>("TimelineEntry").implement({
  description: "One row of a timeline: an event, or one person's unbroken run of edits to one draft.",
  fields: (t) => ({
    event: t.field({
      type: AuditEventNode.ref,
      description: "The event, or the run's last.",
      resolve: (run) => run,
    }),
    firstEvent: t.field({
      type: AuditEventNode.ref,
      description: "The run's first event. Without a run, the same as `event`.",
      resolve: (run, _args, context) => firstOfRun(context, run),
    }),
    eventCount: t.int({
      description: "How many events the row stands for.",
      resolve: (run, _args, context) => lengthOfRun(context, run),
    }),
    changes: t.field({
      type: [AuditChangeType],
      description: "The values before the first event and after the last.",
      resolve: async (run, _args, context) => (await changesOfRun(context, run)).map(wordChange),
    }),
  }),
});

const TimelineConnection = defineConnection(TimelineEntry);

const AuditProblem = builder.objectRef<Problem>("AuditProblem").implement({
  description: "The first thing that a verification found wrong.",
  fields: (t) => ({
    code: t.exposeString("code", { description: "The kind of damage, such as `EVENT_ALTERED`." }),
    message: t.exposeString("message", { description: "What is wrong, in a sentence." }),
    sequence: t.exposeInt("sequence", {
      nullable: true,
      description: "The event at which it shows, if any.",
    }),
  }),
});

const AuditVerification = builder.objectRef<TrailVerification>("AuditVerification").implement({
  description: "The outcome of checking a trail, and the stored revisions and decisions against it.",
  fields: (t) => ({
    intact: t.boolean({ description: "Whether nothing is wrong.", resolve: ({ problem }) => !problem }),
    problem: t.expose("problem", { type: AuditProblem, nullable: true, description: "Null when intact." }),
    eventCount: t.exposeInt("events", { description: "The length of the trail." }),
    revisionCount: t.exposeInt("revisions", { description: "How many revisions are stored." }),
    decisionCount: t.exposeInt("decisions", { description: "How many decisions are stored." }),
    head: t.exposeString("head", { description: "The hash of the last event." }),
  }),
});

const eventArgs = {
  ...pageArgs,
  ...orderArg,
  ...builder.args((t) => ({
    types: t.field({ type: [AuditEventTypeEnum], description: "Give only events of these types." }),
    actorId: t.id({ description: "Give only what this person did." }),
    designId: t.id({ description: "Give only what concerns this design." }),
    since: t.field({ type: "DateTime", description: "Give only events at or after this instant." }),
    until: t.field({ type: "DateTime", description: "Give only events before this instant." }),
    fromSequence: t.int({ description: "Give only events with this sequence or a higher one." }),
    toSequence: t.int({ description: "Give only events with this sequence or a lower one." }),
    search: t.string({
      description: "Give only events whose names or values hold this text, in any letter case.",
    }),
  })),
};

function addTrailFields<Owner extends { id: string }>(ref: ObjectRef<Types, Owner>): void {
  const owner: ObjectRef<Types, unknown, { id: string }> = ref;
  builder.objectFields(owner, (t) => ({
    auditEvents: t.field({
      type: AuditEventConnection.ref,
      description: "Its audit trail, event by event.",
      args: eventArgs,
      resolve: ({ id }, args, context) => listEvents(context, id, args, { fold: false }),
    }),
    auditTimeline: t.field({
      type: TimelineConnection.ref,
      description: "Its audit trail for reading, with each run of edits folded into one entry.",
      args: eventArgs,
      resolve: ({ id }, args, context) => listEvents(context, id, args, { fold: true }),
    }),
    auditActors: t.field({
      type: [UserType],
      description: "Everyone who appears in its trail as an actor, former members included, by name.",
      resolve: ({ id }, _args, context) => listActors(context, id),
    }),
    auditVerification: t.field({
      type: AuditVerification,
      description: "Checks its whole trail now.",
      extensions: { cost: COSTS.calculation },
      resolve: ({ id }, _args, { prisma }) => verifyTrail(prisma, id),
    }),
  }));
}

addTrailFields(ProjectNode.ref);
addTrailFields(TeamNode.ref);

const SigningKey = builder.objectRef<KeyObject>("SigningKey").implement({
  description: "The public half of the Ed25519 key that signs this site's exports.",
  fields: (t) => ({
    pem: t.string({ description: "The key in PEM form, as at `/public-key.pem`.", resolve: publicKeyPem }),
    fingerprint: t.string({
      description: "SHA-256 of the key in SPKI DER form, in hexadecimal.",
      resolve: keyFingerprint,
    }),
  }),
});

builder.queryField("signingKey", (t) =>
  t.field({
    type: SigningKey,
    description: "The key against which this site's exports are verified.",
    extensions: { access: "public" },
    resolve: (_root, _args, { signingKey }) => signingKey,
  }),
);
