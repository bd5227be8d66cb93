import type { ApiToken } from "@shorebook/database";
import { standingOf } from "../../access/secrets.ts";
import { builder } from "../../toolkit/graphql/builder.ts";
import { byId, defineConnection, pageArgs, paginate } from "../../toolkit/graphql/connection.ts";
import { rowLoader } from "../../toolkit/graphql/loader.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { defineNode } from "../../toolkit/graphql/node.ts";
import { findProject, ProjectNode } from "../projects/nodes.ts";
import { Viewer } from "../teams/viewer.ts";
import { createToken } from "./create-token.ts";
import { revokeToken } from "./revoke-token.ts";
import { Standing } from "./standing.ts";

const TokenAccess = builder.enumType("TokenAccess", {
  description: "What an API token may do, within its owner's roles.",
  values: {
    READ: { description: "Queries, subscriptions and downloads." },
    WRITE: { description: "Mutations too, except managing credentials and giving a review decision." },
  },
});

const ApiTokenNode = defineNode<ApiToken>("ApiToken", {
  kind: "token",
  description: "A credential with which a program acts as its owner. Only its owner, signed in, sees it.",
  find: rowLoader(
    async ({ prisma, caller }, ids) =>
      caller.kind === "person"
        ? prisma.apiToken.findMany({ where: { id: { in: ids }, userId: caller.userId } })
        : [],
    (token) => token.id,
  ),
});

builder.objectFields(ApiTokenNode.ref, (t) => ({
  name: t.exposeString("name", { description: "What it is for." }),
  hint: t.exposeString("hint", { description: "The last four characters of the secret." }),
  access: t.expose("access", { type: TokenAccess, description: "What it may do." }),
  confined: t.boolean({
    description: "Whether it reaches one project only.",
    resolve: ({ projectId }) => projectId !== null,
  }),
  project: t.field({
    type: ProjectNode.ref,
    nullable: true,
    description: "The project that it is confined to, while its owner may see that project.",
    resolve: ({ projectId }, _args, context) => (projectId === null ? null : findProject(context, projectId)),
  }),
  standing: t.field({ type: Standing, description: "Whether it still works.", resolve: standingOf }),
  createdAt: t.expose("createdAt", { type: "DateTime", description: "When it was made." }),
  expiresAt: t.expose("expiresAt", {
    type: "DateTime",
    nullable: true,
    description: "When it stops working, if ever.",
  }),
  revokedAt: t.expose("revokedAt", { type: "DateTime", nullable: true, description: "When it was revoked." }),
  lastUsedAt: t.expose("lastUsedAt", {
    type: "DateTime",
    nullable: true,
    description: "When it was last used, to within a minute.",
  }),
}));

const ApiTokenConnection = defineConnection(ApiTokenNode.ref);

builder.objectField(Viewer, "apiTokens", (t) =>
  t.field({
    type: ApiTokenConnection.ref,
    description: "The caller's API tokens, newest first. It takes a signed-in person.",
    extensions: { access: "person" },
    args: pageArgs,
    resolve: ({ id: userId }, args, { prisma }) =>
      paginate(args, {
        ...byId,
        order: "desc",
        fetch: ({ range, order, take }) =>
          prisma.apiToken.findMany({ where: { userId, id: range }, orderBy: { id: order }, take }),
      }),
  }),
);

defineMutation("apiTokenCreate", {
  description: "Makes an API token, to send as `Authorization: Bearer TOKEN`. It takes a signed-in person.",
  access: "person",
  idempotent: true,
  input: (t) => ({
    name: t.string({ required: true, description: "What it is for." }),
    access: t.field({ type: TokenAccess, required: true, description: "What it may do." }),
    projectId: t.id({
      description: "Confines it to this project. Otherwise it reaches all that its owner can.",
    }),
    expiresAt: t.field({ type: "DateTime", description: "When it stops working. Never, unless given." }),
  }),
  outputs: {
    token: { description: "The secret. Only its hash is kept, so it cannot be read again." },
    apiToken: { node: ApiTokenNode, description: "The token's record." },
  },
  perform: createToken,
});

defineMutation("apiTokenRevoke", {
  description: "Ends one of the caller's API tokens at once. It takes a signed-in person.",
  access: "person",
  input: (t) => ({ apiTokenId: t.id({ required: true, description: "The token's id, not its secret." }) }),
  outputs: { apiToken: { node: ApiTokenNode, description: "The token's record." } },
  perform: revokeToken,
});
