import { builder } from "../../toolkit/graphql/builder.ts";
import { pageArgs } from "../../toolkit/graphql/connection.ts";
import { AuditEventConnection, AuditEventNode, AuditEventTypeEnum } from "../audit/nodes.ts";
import { DesignNode } from "../designs/nodes.ts";
import { UserType } from "../teams/nodes.ts";
import { type DesignChange, designChanges } from "./design-changes.ts";
import { feedAfter, pageOfFeed } from "./feed.ts";
import { follow } from "./follow.ts";
import { designPresence, type DraftCursor, draftCursors } from "./presence.ts";

const feedFilterArgs = builder.args((t) => ({
  projectId: t.id({ description: "Give only this project's events." }),
  types: t.field({ type: [AuditEventTypeEnum], description: "Give only events of these types." }),
}));

builder.queryField("events", (t) =>
  t.field({
    type: AuditEventConnection.ref,
    description:
      "The events of every project and team that the caller may see, in the order they were committed. " +
      "Keep the last cursor and pass it as `after`: nothing is skipped or repeated, however many write at once.",
    extensions: { access: "authenticated" },
    args: { ...pageArgs, ...feedFilterArgs },
    resolve: (_root, args, context) => pageOfFeed(context, args),
  }),
);

const DesignChangeType = builder.objectRef<DesignChange>("DesignChange").implement({
  description: "News of a design.",
  fields: (t) => ({
    design: t.expose("design", { type: DesignNode.ref, description: "The design as it now stands." }),
    event: t.expose("event", {
      type: AuditEventNode.ref,
      nullable: true,
      description:
        "What happened. Null in the first message, which is sent at once so that a client can catch up.",
    }),
  }),
});

const DraftCursorType = builder.objectRef<DraftCursor>("DraftCursor").implement({
  description: "Someone who is in one of a draft's inputs.",
  fields: (t) => ({
    user: t.expose("user", { type: UserType, description: "Who it is." }),
    field: t.exposeString("field", {
      description:
        "The input's path, with `#` and the id in place of the position of an item that has one: `loads.#road.from`. In an id, `%` and `.` are percent-encoded.",
    }),
  }),
});

builder.subscriptionType({
  description:
    "Served by WebSocket at `/graphql`. A subscription outlasts a loss of the database, and ends with " +
    "NOT_FOUND or UNAUTHENTICATED when the caller's access, token or sign-in does.",
  fields: (t) => ({
    eventAdded: t.field({
      type: AuditEventConnection.edge,
      description: "The same events, order and cursors as the `events` query, as they happen.",
      extensions: { access: "authenticated" },
      args: {
        after: t.arg.string({
          description: "Begin with the events after this cursor. Without it, begin now.",
        }),
        ...feedFilterArgs,
      },
      subscribe: async (_root, args, context) => follow(context, await feedAfter(context, args)),
      resolve: (edge) => edge,
    }),
    designChanged: t.field({
      type: DesignChangeType,
      description: "Every change to a design: its draft, revisions, reviews and comments.",
      extensions: { access: "authenticated" },
      args: { designId: t.arg.id({ required: true, description: "The design to watch." }) },
      subscribe: async (_root, { designId }, context) =>
        follow(context, await designChanges(context, designId)),
      resolve: (change) => change,
    }),
    designPresence: t.field({
      type: [UserType],
      description: "Who has a design open. A signed-in person is among them for as long as they subscribe.",
      extensions: { access: "authenticated" },
      args: { designId: t.arg.id({ required: true, description: "The design to watch." }) },
      subscribe: async (_root, { designId }, context) =>
        follow(context, await designPresence(context, designId)),
      resolve: (people) => people,
    }),
    draftCursors: t.field({
      type: [DraftCursorType],
      description: "Who is in which of a draft's inputs.",
      extensions: { access: "authenticated" },
      args: {
        designId: t.arg.id({ required: true, description: "The design to watch." }),
        field: t.arg.string({
          description:
            "The input that the caller is in for as long as they subscribe. Only a signed-in person who may edit is shown.",
        }),
      },
      subscribe: async (_root, { designId, field }, context) =>
        follow(context, await draftCursors(context, designId, field ?? undefined)),
      resolve: (cursors) => cursors,
    }),
  }),
});
