import type { Revision, ShareLink } from "@shorebook/database";
import { standingOf } from "../../access/secrets.ts";
import { builder } from "../../toolkit/graphql/builder.ts";
import {
  byId,
  defineConnection,
  type Page,
  pageArgs,
  type PageArguments,
  paginate,
  sliceById,
} from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { groupLoader, type Loader, required, rowLoader } from "../../toolkit/graphql/loader.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { defineNode } from "../../toolkit/graphql/node.ts";
import { findProject, ProjectNode } from "../projects/nodes.ts";
import { findRevision, RevisionNode } from "../revisions/nodes.ts";
import { recordFields } from "../revisions/record-fields.ts";
import { SnapshotInterface } from "../snapshots/schema.ts";
import { loadUser, UserType } from "../teams/nodes.ts";
import { Standing } from "../tokens/standing.ts";
import {
  createShareLink,
  openShareLink,
  revokeShareLink,
  SHARE_DAYS,
  type SharedRevision,
} from "./share-links.ts";

type Link = ShareLink & { revision: Pick<Revision, "projectId"> };

const withProject = {
  include: { revision: { select: { projectId: true } } },
  orderBy: { id: "asc" },
} as const;

async function canShare(context: Context, projectId: string): Promise<boolean> {
  const project = await findProject(context, projectId);
  return project !== null && (await context.access()).holds("share", project);
}

const loadLink = rowLoader(
  ({ prisma }, ids) => prisma.shareLink.findMany({ where: { id: { in: ids } }, ...withProject }),
  (link) => link.id,
);

const ShareLinkNode = defineNode<Link>("ShareLink", {
  kind: "share",
  description:
    "A read-only link to one revision, for someone with no account. Only those who may share see it.",
  async find(context, id) {
    const link = await loadLink(context, id);
    return link && (await canShare(context, link.revision.projectId)) ? link : null;
  },
});

builder.objectFields(ShareLinkNode.ref, (t) => ({
  label: t.exposeString("label", {
    nullable: true,
    description: "Whom it is for. Its holder does not see this.",
  }),
  revision: t.field({
    type: RevisionNode.ref,
    description: "The revision that it shows.",
    resolve: ({ revisionId }, _args, context) => required(findRevision(context, revisionId)),
  }),
  standing: t.field({ type: Standing, description: "Whether it still works.", resolve: standingOf }),
  createdBy: t.field({
    type: UserType,
    description: "Who made it.",
    resolve: ({ createdById }, _args, context) => loadUser(context, createdById),
  }),
  createdAt: t.expose("createdAt", { type: "DateTime", description: "When it was made." }),
  expiresAt: t.expose("expiresAt", { type: "DateTime", description: "When it stops working." }),
  revokedAt: t.expose("revokedAt", { type: "DateTime", nullable: true, description: "When it was revoked." }),
  lastUsedAt: t.expose("lastUsedAt", {
    type: "DateTime",
    nullable: true,
    description: "When it was last opened, to within a minute.",
  }),
}));

const loadOfRevision = groupLoader(
  ({ prisma }, ids) => prisma.shareLink.findMany({ where: { revisionId: { in: ids } }, ...withProject }),
  (link) => link.revisionId,
);

const loadOfProject = groupLoader(
  ({ prisma }, ids) =>
    prisma.shareLink.findMany({ where: { revision: { projectId: { in: ids } } }, ...withProject }),
  (link) => link.revision.projectId,
);

async function pageOfLinks(
  context: Context,
  load: Loader<Link[]>,
  { id, projectId }: { id: string; projectId: string },
  args: PageArguments,
): Promise<Page<Link>> {
  const links = (await canShare(context, projectId)) ? await load(context, id) : [];
  return paginate(args, { ...byId, order: "desc", fetch: (page) => Promise.resolve(sliceById(links, page)) });
}

const links = {
  type: defineConnection(ShareLinkNode.ref).ref,
  description: "Its share links, newest first. Empty unless the caller may share.",
  args: pageArgs,
};

builder.objectField(RevisionNode.ref, "shareLinks", (t) =>
  t.field({
    ...links,
    resolve: (revision, args, context) => pageOfLinks(context, loadOfRevision, revision, args),
  }),
);

builder.objectField(ProjectNode.ref, "shareLinks", (t) =>
  t.field({
    ...links,
    resolve: ({ id }, args, context) => pageOfLinks(context, loadOfProject, { id, projectId: id }, args),
  }),
);

const SharedRevisionType = builder.objectRef<SharedRevision>("SharedRevision").implement({
  description: "A revision as the holder of a share link sees it. It leads to nothing else of its project.",
  interfaces: [SnapshotInterface],
  fields: (t) => ({
    ...recordFields(t),
    designName: t.exposeString("designName", { description: "The name of its design." }),
    issuedByName: t.exposeString("issuedByName", { description: "The name of whoever issued it." }),
    isLatest: t.exposeBoolean("isLatest", { description: "False once a later revision has superseded it." }),
    expiresAt: t.expose("expiresAt", { type: "DateTime", description: "When the link stops working." }),
  }),
});

builder.queryField("sharedRevision", (t) =>
  t.field({
    type: SharedRevisionType,
    nullable: true,
    description:
      "The revision behind a share link, or null if the link is unknown, expired or revoked. It needs no account.",
    extensions: { access: "public" },
    args: { token: t.arg.string({ required: true, description: "The secret at the end of the link." }) },
    resolve: (_root, { token }, { prisma }) => openShareLink(prisma, token),
  }),
);

defineMutation("shareLinkCreate", {
  description: "Makes a read-only link to one revision. It takes a designer or an owner.",
  access: "authenticated",
  idempotent: true,
  input: (t) => ({
    revisionId: t.id({ required: true, description: "The revision to share." }),
    label: t.string({ description: "Whom it is for." }),
    expiresAt: t.field({
      type: "DateTime",
      description: `When it stops working: in ${SHARE_DAYS.usual} days unless given, and within ${SHARE_DAYS.most}.`,
    }),
  }),
  outputs: {
    shareLink: { node: ShareLinkNode, description: "The link's record." },
    token: { description: "The secret for `sharedRevision`. It cannot be read again." },
    url: { description: "The link to send." },
  },
  perform: createShareLink,
});

defineMutation("shareLinkRevoke", {
  description: "Ends a share link at once. It takes a designer or an owner.",
  access: "authenticated",
  input: (t) => ({ shareLinkId: t.id({ required: true, description: "The link's id, not its secret." }) }),
  outputs: { shareLink: { node: ShareLinkNode, description: "The link's record." } },
  perform: revokeShareLink,
});
