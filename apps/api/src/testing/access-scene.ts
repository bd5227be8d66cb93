// Every kind of caller, on the real server, for the tests that try each way in as each of them. Those take
// their lists of ways from the schema and the router, so one that is added without a rule fails.
import type { Prisma, Role } from "@shorebook/database";
import { expect } from "vitest";
import { SITE } from "./fixtures.ts";
import {
  createProject,
  issueDesign,
  startTestServer,
  type TestClient,
  type TestPerson,
  type TestServer,
} from "./test-server.ts";

// A token is the team owner's unless its name says otherwise.
export const OWNERS = ["owner", "writeToken"];
export const TEAM_EDITORS = [...OWNERS, "designer"];
export const TEAM = [...TEAM_EDITORS, "reviewer", "viewer", "readToken", "viewersToken"];
export const MANAGERS = [...OWNERS, "guestOwner", "projectToken"];
export const EDITORS = [...MANAGERS, "designer", "guestDesigner"];
export const COMMENTERS = [...EDITORS, "reviewer"];
export const READERS = [...new Set([...TEAM, ...COMMENTERS, "guestViewer"])];
export const KNOWN = [...READERS, "stranger", "removedMember", "otherProjectsGuest", "otherProjectsToken"];
export const EVERYONE = [...KNOWN, "anonymous", "revokedToken", "expiredToken"];
export const PUBLIC = [...KNOWN, "anonymous"];

export const isToken = (name: string): boolean => name.endsWith("Token");
export const people = (names: string[]): string[] => names.filter((name) => !isToken(name));
export const WHOLE_ACCOUNTS = [...people(KNOWN), "writeToken", "viewersToken"];

type Token = TestClient & { id: string; tokenId: string };

export interface AccessScene extends Record<"teamId" | "projectId" | "designId" | "revisionId", string> {
  site: TestServer;
  owner: TestPerson;
  /** By the names in `EVERYONE`. */
  callers: Record<string, TestClient>;
  threadId: string;
  shareToken: string;
}

export async function tokenOf(
  site: TestServer,
  person: TestPerson,
  limits: object,
  state: Prisma.ApiTokenUpdateInput = {},
): Promise<Token> {
  const input = { name: "Script", ...limits };
  const { token, apiToken } = await person.mutate("apiTokenCreate", input, "token apiToken { id }");
  await site.prisma.apiToken.update({ where: { id: apiToken.id }, data: state });
  return Object.assign(site.withToken(token), { id: person.id, tokenId: apiToken.id });
}

export async function membershipOf(site: TestServer, { id: userId }: { id: string }): Promise<string> {
  return (await site.prisma.membership.findFirstOrThrow({ where: { userId } })).id;
}

export async function startAccessScene(): Promise<AccessScene> {
  const site = await startTestServer();
  const owner = await site.signUp();
  async function invite(scope: object, role: Role): Promise<TestPerson> {
    const { token } = await owner.mutate("invitationCreate", { ...scope, role }, "token");
    const member = await site.signUp();
    await member.mutate("invitationAccept", { token });
    return member;
  }

  const { teamId, projectId } = await createProject(owner);
  const { project: other } = await owner.mutate("projectCreate", { teamId, name: "Other" }, "project { id }");
  const { designId, revisionId } = await issueDesign(owner, projectId, SITE);
  const { thread } = await owner.mutate("threadCreate", { revisionId, body: "Why?" }, "thread { id }");
  const { token: shareToken } = await owner.mutate("shareLinkCreate", { revisionId }, "token");
  const viewer = await invite({ teamId }, "VIEWER");
  const removedMember = await invite({ teamId }, "OWNER");
  await owner.mutate("memberRemove", { memberId: await membershipOf(site, removedMember) });
  const callers = {
    owner,
    designer: await invite({ teamId }, "DESIGNER"),
    reviewer: await invite({ teamId }, "REVIEWER"),
    viewer,
    guestOwner: await invite({ projectId }, "OWNER"),
    guestDesigner: await invite({ projectId }, "DESIGNER"),
    guestViewer: await invite({ projectId }, "VIEWER"),
    otherProjectsGuest: await invite({ projectId: other.id }, "OWNER"),
    removedMember,
    stranger: await site.signUp(),
    anonymous: site.anonymous,
    writeToken: await tokenOf(site, owner, { access: "WRITE" }),
    readToken: await tokenOf(site, owner, { access: "READ" }),
    viewersToken: await tokenOf(site, viewer, { access: "WRITE" }),
    projectToken: await tokenOf(site, owner, { access: "WRITE", projectId }),
    otherProjectsToken: await tokenOf(site, owner, { access: "WRITE", projectId: other.id }),
    revokedToken: await tokenOf(site, owner, { access: "WRITE" }, { revokedAt: new Date() }),
    expiredToken: await tokenOf(site, owner, { access: "WRITE" }, { expiresAt: new Date(Date.now() - 1000) }),
  };
  return { site, owner, callers, teamId, projectId, designId, revisionId, threadId: thread.id, shareToken };
}

/** Gives each caller's outcome beside what it should be. `refusal` is the answer to a known caller who may not. */
export async function expectOutcomes(
  callers: AccessScene["callers"],
  allowed: string[],
  refusal: (name: string) => string,
  attempt: (caller: TestClient, name: string) => Promise<string>,
): Promise<void> {
  const found: Record<string, string> = {};
  for (const [name, caller] of Object.entries(callers)) found[name] = await attempt(caller, name);
  const expected = (name: string): string =>
    allowed.includes(name) ? "ok" : KNOWN.includes(name) ? refusal(name) : "UNAUTHENTICATED";
  expect(found).toEqual(Object.fromEntries(EVERYONE.map((name) => [name, expected(name)])));
}
