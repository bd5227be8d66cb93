import type { AuditEvent } from "@shorebook/database";
import { builder } from "../../toolkit/graphql/builder.ts";
import { defineConnection } from "../../toolkit/graphql/connection.ts";
import { rowLoader } from "../../toolkit/graphql/loader.ts";
import { defineNode } from "../../toolkit/graphql/node.ts";
import { dataOf } from "../../trail/stored-event.ts";
import { wordChange, type WordedChange } from "../../trail/word-change.ts";
import { DesignNode, findDesign } from "../designs/nodes.ts";
import { findProject, ProjectNode } from "../projects/nodes.ts";
import { findTeam, TeamNode, UserType } from "../teams/nodes.ts";
import { EVENT_MEANINGS, isEventType, summarize } from "./event-meanings.ts";

const loadEvent = rowLoader(
  ({ prisma }, ids) => prisma.auditEvent.findMany({ where: { id: { in: ids } } }),
  (event) => event.id,
);

export const AuditEventNode = defineNode<AuditEvent>("AuditEvent", {
  kind: "event",
  description: "One change to a project or a team. Each is chained by hash to the one before it.",
  async find(context, id) {
    const event = await loadEvent(context, id);
    if (!event) return null;
    const owner = (await findTeam(context, event.trailId)) ?? (await findProject(context, event.trailId));
    return owner && event;
  },
});

export const AuditEventConnection = defineConnection(AuditEventNode.ref);

export const AuditEventTypeEnum = builder.enumType("AuditEventType", {
  description: "The kinds of change. More may be added.",
  values: Object.fromEntries(
    Object.entries(EVENT_MEANINGS).map(([type, { description }]) => [type, { value: type, description }]),
  ),
});

const AuditName = builder.objectRef<{ id: string; name: string }>("AuditName").implement({
  description: "Something that an event names.",
  fields: (t) => ({
    id: t.exposeID("id", { description: "Its id." }),
    name: t.exposeString("name", { description: "Its name at the time." }),
  }),
});

export const AuditChangeType = builder.objectRef<WordedChange>("AuditChange").implement({
  description: "One value, old beside new.",
  fields: (t) => ({
    field: t.exposeString("field", {
      description: "The field's name, or for a draft the path of an input, such as `loads.0.from`.",
    }),
    label: t.exposeString("label", {
      nullable: true,
      description: "The field in words. Null for bookkeeping, such as an id or a version.",
    }),
    before: t.expose("before", {
      type: "JSON",
      nullable: true,
      description: "The old value, in the design's units after the change. Null if there was none.",
    }),
    after: t.expose("after", {
      type: "JSON",
      nullable: true,
      description: "The new value, in the design's units. Null if there is none.",
    }),
    beforeText: t.exposeString("beforeText", {
      nullable: true,
      description: "The old value in words and units.",
    }),
    afterText: t.exposeString("afterText", {
      nullable: true,
      description: "The new value in words and units.",
    }),
  }),
});

builder.objectFields(AuditEventNode.ref, (t) => ({
  sequence: t.exposeInt("sequence", { description: "Its place in its trail, from 1 and without gaps." }),
  type: t.field({
    type: AuditEventTypeEnum,
    description: "The kind of change.",
    resolve({ type, id }) {
      if (!isEventType(type)) throw new Error(`The event ${id} has an unknown type.`);
      return type;
    },
  }),
  at: t.expose("at", { type: "DateTime", description: "When it happened, by the database's clock." }),
  actor: t.field({
    type: UserType,
    description: "Who did it, under their name at the time.",
    resolve: ({ actorId, actorName }) => ({ id: actorId, name: actorName }),
  }),
  token: t.field({
    type: AuditName,
    nullable: true,
    description: "The API token that they used. Null if they were signed in.",
    resolve: ({ tokenId, tokenName }) => (tokenId === null ? null : { id: tokenId, name: tokenName ?? "" }),
  }),
  subject: t.field({
    type: AuditName,
    description:
      "What was changed. A revision goes by its design's name, and a thread by what it is pinned to.",
    resolve: (event) => dataOf(event).subject,
  }),
  summary: t.string({
    description: "The event in one sentence.",
    resolve: (event) => summarize(event.type, { id: event.actorId, name: event.actorName }, dataOf(event)),
  }),
  changes: t.field({
    type: [AuditChangeType],
    description: "The old and new values.",
    resolve: (event) => dataOf(event).changes.map(wordChange),
  }),
  team: t.field({
    type: TeamNode.ref,
    nullable: true,
    description: "The team whose trail it is in. Null for a project's event.",
    resolve: ({ trailId }, _args, context) => findTeam(context, trailId),
  }),
  project: t.field({
    type: ProjectNode.ref,
    nullable: true,
    description: "The project whose trail it is in. Null for a team's event.",
    resolve: ({ trailId }, _args, context) => findProject(context, trailId),
  }),
  design: t.field({
    type: DesignNode.ref,
    nullable: true,
    description: "The design that it concerns, if any.",
    resolve: ({ designId }, _args, context) => (designId === null ? null : findDesign(context, designId)),
  }),
  hash: t.exposeString("hash", { description: "SHA-256 of the event, in hexadecimal." }),
  previousHash: t.exposeString("previousHash", {
    description: "The hash of the event before it, or 64 zeros for the first.",
  }),
}));
