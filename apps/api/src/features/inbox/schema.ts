import { builder } from "../../toolkit/graphql/builder.ts";
import { defineConnection, pageArgs, paginate, sliceById } from "../../toolkit/graphql/connection.ts";
import { required } from "../../toolkit/graphql/loader.ts";
import { CommentNode } from "../comments/nodes.ts";
import { findRevision, RevisionNode } from "../revisions/nodes.ts";
import { loadUser, UserType } from "../teams/nodes.ts";
import { Viewer } from "../teams/viewer.ts";
import { type InboxItem, listInbox } from "./inbox.ts";

const InboxItemKind = builder.enumType("InboxItemKind", {
  description: "Why something waits for a person.",
  values: {
    REVIEW_REQUESTED: { description: "They were asked for a decision." },
    REVISION_RETURNED: {
      description: "A reviewer objects to a latest revision that they issued or sent for review.",
    },
    MENTIONED: { description: "A comment mentions them, and they have neither replied nor dismissed it." },
    REPLY_AWAITED: { description: "Someone else spoke last in an open thread that they are part of." },
  },
});

const InboxItemType = builder.objectRef<InboxItem>("InboxItem").implement({
  description: "Something that waits for the caller.",
  fields: (t) => ({
    kind: t.expose("kind", { type: InboxItemKind, description: "Why it waits." }),
    revision: t.field({
      type: RevisionNode.ref,
      description: "The revision to open.",
      resolve: ({ revisionId }, _args, context) => required(findRevision(context, revisionId)),
    }),
    from: t.field({
      type: UserType,
      description: "Who asked, objected or wrote.",
      resolve: ({ fromId }, _args, context) => loadUser(context, fromId),
    }),
    at: t.expose("at", { type: "DateTime", description: "Since when it has waited." }),
    dueOn: t.expose("dueOn", {
      type: "Date",
      nullable: true,
      description: "When a decision is wanted, if said.",
    }),
    text: t.exposeString("text", {
      description: "The revision's message, the decision's note or the comment.",
    }),
    comment: t.expose("comment", {
      type: CommentNode.ref,
      nullable: true,
      description: "The comment, if it is one.",
    }),
  }),
});

const InboxConnection = defineConnection(InboxItemType);

builder.objectField(Viewer, "inbox", (t) =>
  t.field({
    type: InboxConnection.ref,
    description: "What waits for the caller: by kind, then by due date, then the oldest first.",
    args: pageArgs,
    resolve: (_viewer, args, context) =>
      paginate(args, {
        cursorOf: ({ id }: InboxItem) => id,
        parseCursor: (cursor) => (/^\d\/.+\/.+\/\w+$/.test(cursor) ? cursor : undefined),
        fetch: async (page) => sliceById(await listInbox(context), page),
      }),
  }),
);
