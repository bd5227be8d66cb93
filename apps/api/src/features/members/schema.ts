import type { Membership } from "@shorebook/database";
import { PROJECT_PERMISSIONS, reaches } from "../../access/roles.ts";
import { builder } from "../../toolkit/graphql/builder.ts";
import { childPages } from "../../toolkit/graphql/child-pages.ts";
import { byId, defineConnection, pageArgs, paginate, sliceById } from "../../toolkit/graphql/connection.ts";
import { rowLoader } from "../../toolkit/graphql/loader.ts";
import { defineMutation } from "../../toolkit/graphql/mutation.ts";
import { defineNode } from "../../toolkit/graphql/node.ts";
import { findProject, ProjectNode } from "../projects/nodes.ts";
import { loadUser, RoleEnum, TeamNode, UserType } from "../teams/nodes.ts";
import { removeMember, updateMember } from "./change-member.ts";
import { loadPeople } from "./people.ts";
import { holdsInScope } from "./scope.ts";

const loadMembership = rowLoader(
  ({ prisma }, ids) => prisma.membership.findMany({ where: { id: { in: ids } } }),
  (membership) => membership.id,
);

const MemberNode = defineNode<Membership>("Member", {
  kind: "member",
  description: "A person's role on a team, or on one project.",
  async find(context, id) {
    const member = await loadMembership(context, id);
    return member && (await holdsInScope(context, member, "view")) ? member : null;
  },
});

builder.objectFields(MemberNode.ref, (t) => ({
  user: t.field({
    type: UserType,
    description: "The person.",
    resolve: ({ userId }, _args, context) => loadUser(context, userId),
  }),
  email: t.string({
    nullable: true,
    description: "The address that they signed up with. Null for a caller outside the team.",
    async resolve({ userId, teamId, projectId }, _args, context) {
      const team = projectId === null ? teamId : (await findProject(context, projectId))?.teamId;
      const inTeam = team != null && (await context.access()).canOnTeam("view", team);
      return inTeam ? (await loadUser(context, userId)).email : null;
    },
  }),
  role: t.expose("role", { type: RoleEnum, description: "What they may do." }),
  createdAt: t.expose("createdAt", { type: "DateTime", description: "When they joined." }),
}));

const MemberConnection = defineConnection(MemberNode.ref);
const UserConnection = defineConnection(UserType);

const membersOfTeam = childPages<Membership>({ table: "Membership", parent: "teamId", key: "id" });
const membersOfProject = childPages<Membership>({ table: "Membership", parent: "projectId", key: "id" });

builder.objectField(TeamNode.ref, "members", (t) =>
  t.field({
    type: MemberConnection.ref,
    description: "The team's members, in the order that they joined.",
    args: pageArgs,
    resolve: ({ id }, args, context) =>
      paginate(args, {
        ...byId,
        fetch: (page) => membersOfTeam(context, id, page),
      }),
  }),
);

builder.objectFields(ProjectNode.ref, (t) => ({
  members: t.field({
    type: MemberConnection.ref,
    description: "Those with a role on this project itself, such as guests. The team's are under `team`.",
    args: pageArgs,
    resolve: ({ id }, args, context) =>
      paginate(args, {
        ...byId,
        fetch: (page) => membersOfProject(context, id, page),
      }),
  }),
  people: t.field({
    type: UserConnection.ref,
    description:
      "Who can open this project. A guest is told only of its own members and of those who have worked on it.",
    args: {
      ...pageArgs,
      canReview: t.arg.boolean({ description: "If true, only those whose role lets them give a decision." }),
    },
    async resolve(project, args, context) {
      const everyone = await loadPeople(context, project.id);
      const people = everyone.filter(
        ({ role }) => !args.canReview || reaches(role, PROJECT_PERMISSIONS.review),
      );
      return paginate(args, {
        ...byId,
        fetch: (page) => Promise.resolve(sliceById(people, page)),
      });
    },
  }),
}));

defineMutation("memberUpdate", {
  description: "Changes a member's role. It takes an owner, and a team keeps at least one.",
  access: "authenticated",
  input: (t) => ({
    memberId: t.id({ required: true, description: "The id of the `Member`." }),
    role: t.field({ type: RoleEnum, required: true, description: "The new role." }),
  }),
  outputs: { member: { node: MemberNode, description: "The member." } },
  perform: updateMember,
});

defineMutation("memberRemove", {
  description:
    "Removes a member, whose name stays on their work. It takes an owner, or the member. Leaving a team ends any role on its projects.",
  access: "authenticated",
  input: (t) => ({ memberId: t.id({ required: true, description: "The id of the `Member`." }) }),
  outputs: { removedMemberId: { description: "The id of the member that was removed." } },
  perform: removeMember,
});
