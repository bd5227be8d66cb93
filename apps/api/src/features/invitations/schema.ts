import type { Invitation } from "@shorebook/database";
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
import { groupLoader, rowLoader } from "../../toolkit/graphql/loader.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { defineNode } from "../../toolkit/graphql/node.ts";
import { type Scope, trailOf } from "../../trail/scope.ts";
import { holdsInScope } from "../members/scope.ts";
import { ProjectNode } from "../projects/nodes.ts";
import { loadUser, RoleEnum, TeamNode, UserType } from "../teams/nodes.ts";
import { acceptInvitation } from "./accept-invitation.ts";
import { createInvitation, INVITATION_DAYS } from "./create-invitation.ts";
import { findOpenInvitation, findOpenInvitations, type OpenInvitation } from "./find-invitation.ts";
import { revokeInvitation } from "./revoke-invitation.ts";

const loadInvitation = rowLoader(
  ({ prisma }, ids) => prisma.invitation.findMany({ where: { id: { in: ids } } }),
  (invitation) => invitation.id,
);

const InvitationNode = defineNode<Invitation>("Invitation", {
  kind: "invitation",
  description:
    "A single-use link that gives a role. Only owners see it. It lapses if its sender stops being one.",
  async find(context, id) {
    const invitation = await loadInvitation(context, id);
    return invitation && (await holdsInScope(context, invitation, "manage")) ? invitation : null;
  },
});

builder.objectFields(InvitationNode.ref, (t) => ({
  role: t.expose("role", { type: RoleEnum, description: "The role that it gives." }),
  email: t.exposeString("email", {
    nullable: true,
    description: "Whom it was meant for. Anyone who holds the link can accept it.",
  }),
  createdBy: t.field({
    type: UserType,
    description: "Who made it.",
    resolve: ({ createdById }, _args, context) => loadUser(context, createdById),
  }),
  createdAt: t.expose("createdAt", { type: "DateTime", description: "When it was made." }),
  expiresAt: t.expose("expiresAt", { type: "DateTime", description: "When it stops working." }),
  acceptedAt: t.expose("acceptedAt", { type: "DateTime", nullable: true, description: "When it was used." }),
  revokedAt: t.expose("revokedAt", {
    type: "DateTime",
    nullable: true,
    description: "When it was withdrawn.",
  }),
}));

const InvitationConnection = defineConnection(InvitationNode.ref);

const loadUnused = groupLoader(
  ({ prisma }, ids) =>
    findOpenInvitations(prisma, { OR: [{ teamId: { in: ids } }, { projectId: { in: ids } }] }),
  trailOf,
);

async function pendingInvitations(
  context: Context,
  scope: Scope,
  args: PageArguments,
): Promise<Page<Invitation>> {
  const rows = (await holdsInScope(context, scope, "manage"))
    ? await loadUnused(context, trailOf(scope))
    : [];
  return paginate(args, { ...byId, fetch: (page) => Promise.resolve(sliceById(rows, page)) });
}

const pending = {
  type: InvitationConnection.ref,
  description: "The invitations that can still be accepted. Empty unless the caller is an owner.",
  args: pageArgs,
};

builder.objectField(TeamNode.ref, "invitations", (t) =>
  t.field({
    ...pending,
    resolve: ({ id }, args, context) => pendingInvitations(context, { teamId: id, projectId: null }, args),
  }),
);

builder.objectField(ProjectNode.ref, "invitations", (t) =>
  t.field({
    ...pending,
    resolve: ({ id }, args, context) => pendingInvitations(context, { teamId: null, projectId: id }, args),
  }),
);

const InvitationPreview = builder.objectRef<OpenInvitation>("InvitationPreview").implement({
  description: "What the holder of an invitation link is being asked to join.",
  fields: (t) => ({
    teamName: t.string({
      nullable: true,
      description: "The team's name. Null for an invitation to one project.",
      resolve: ({ team }) => team?.name,
    }),
    projectName: t.string({
      nullable: true,
      description: "The project's name. Null for an invitation to a team.",
      resolve: ({ project }) => project?.name,
    }),
    role: t.expose("role", { type: RoleEnum, description: "The role that it gives." }),
    invitedBy: t.string({ description: "The sender's name.", resolve: ({ createdBy }) => createdBy.name }),
    expiresAt: t.expose("expiresAt", { type: "DateTime", description: "When it stops working." }),
  }),
});

builder.queryField("invitation", (t) =>
  t.field({
    type: InvitationPreview,
    nullable: true,
    description:
      "What an invitation link offers, or null if it can no longer be accepted. It needs no account.",
    extensions: { access: "public" },
    args: { token: t.arg.string({ required: true, description: "The secret at the end of the link." }) },
    resolve: (_root, { token }, { prisma }) => findOpenInvitation(prisma, token),
  }),
);

defineMutation("invitationCreate", {
  description: "Makes a single-use link that gives a role on a team or on one project. It takes an owner.",
  access: "authenticated",
  idempotent: true,
  input: (t) => ({
    teamId: t.id({ description: "The team to join. Give this or `projectId`." }),
    projectId: t.id({ description: "The one project to join as a guest. Give this or `teamId`." }),
    role: t.field({ type: RoleEnum, required: true, description: "The role to give." }),
    email: t.string({ description: "Whom it is for. If the site sends mail, the link is mailed there." }),
    expiresAt: t.field({
      type: "DateTime",
      description: `When it stops working: in ${INVITATION_DAYS.usual} days unless given, and within ${INVITATION_DAYS.most}.`,
    }),
  }),
  outputs: {
    invitation: { node: InvitationNode, description: "The new invitation." },
    token: { description: "The secret for `invitationAccept`. It cannot be read again." },
    url: { description: "The link to send." },
  },
  perform: createInvitation,
});

defineMutation("invitationAccept", {
  description: "Uses an invitation, giving the caller its role. It never lowers a role.",
  access: "authenticated",
  idempotent: true,
  input: (t) => ({ token: t.string({ required: true, description: "The secret at the end of the link." }) }),
  outputs: {
    team: { node: TeamNode, description: "The team that was joined, if it was a team." },
    project: { node: ProjectNode, description: "The project that was joined, if it was one project." },
  },
  perform: acceptInvitation,
});

defineMutation("invitationRevoke", {
  description: "Withdraws an invitation that has not been used. It takes an owner.",
  access: "authenticated",
  input: (t) => ({ invitationId: t.id({ required: true, description: "The invitation." }) }),
  outputs: { invitation: { node: InvitationNode, description: "The invitation." } },
  perform: revokeInvitation,
});
