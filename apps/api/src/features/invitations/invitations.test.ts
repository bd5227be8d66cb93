import { beforeEach, expect, it } from "vitest";
import { join, startProject } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann, ben, teamId, projectId;

beforeEach(async () => {
  [ann, ben] = [await api.signUp("Ann"), await api.signUp("Ben")];
  ({ teamId, projectId } = await startProject(ann));
});

const invite = (input, by = ann) =>
  by.mutate("invitationCreate", { role: "DESIGNER", ...input }, "token url invitation { id }");
const preview = async (token) =>
  (await api.anonymous.query(`{ invitation(token: "${token}") { teamName projectName role invitedBy } }`))
    .invitation;
const codeOf = async (client, token) =>
  (await client.attempt("invitationAccept", { token })).userErrors[0]?.code;

it("offers one project without naming the team, and gives its role", async () => {
  const { token, url } = await invite({ projectId });
  expect(url).toBe(`https://shorebook.example.com/invite/${token}`);
  expect(await preview(token)).toEqual({
    teamName: null,
    projectName: "Harbour Street",
    role: "DESIGNER",
    invitedBy: "Ann",
  });
  const joined = await ben.mutate(
    "invitationAccept",
    { token },
    "team { id } project { viewerRole team { id } }",
  );
  expect(joined).toMatchObject({ team: null, project: { viewerRole: "DESIGNER", team: null } });
  expect(await preview(token)).toBeNull();
});

it("admits one of several who race for a link", async () => {
  const { token } = await invite({ teamId });
  const people = await Promise.all(["C", "D", "E", "F"].map((name) => api.signUp(name)));
  const codes = await Promise.all(people.map((person) => codeOf(person, token)));
  expect(codes.sort()).toEqual(["NOT_FOUND", "NOT_FOUND", "NOT_FOUND", undefined]);
});

it("stops working when it expires or is withdrawn", async () => {
  const [expired, withdrawn] = [await invite({ teamId }), await invite({ teamId })];
  await api.prisma.invitation.update({
    where: { id: expired.invitation.id },
    data: { expiresAt: new Date(Date.now() - 1) },
  });
  await ann.mutate("invitationRevoke", { invitationId: withdrawn.invitation.id });
  expect([await codeOf(ben, expired.token), await codeOf(ben, withdrawn.token)]).toEqual([
    "NOT_FOUND",
    "NOT_FOUND",
  ]);
  expect(
    (await ann.query(`{ team(id: "${teamId}") { invitations { nodes { id } } } }`)).team.invitations.nodes,
  ).toEqual([]);
});

it("does not let a removed owner back in by a link of their own", async () => {
  const cat = await join(api, ann, { teamId }, "OWNER");
  const { token } = await invite({ teamId, role: "OWNER" }, cat);
  const { id: memberId } = await api.prisma.membership.findFirstOrThrow({ where: { userId: cat.id } });
  await ann.mutate("memberRemove", { memberId });
  expect(await codeOf(cat, token)).toBe("NOT_FOUND");
  expect(
    (await ann.query(`{ team(id: "${teamId}") { invitations { nodes { id } } } }`)).team.invitations.nodes,
  ).toEqual([]);
});

it("never lowers a role, and is not used up by someone who has no need of it", async () => {
  const { token } = await invite({ teamId, role: "VIEWER" });
  expect([await codeOf(ann, token), await codeOf(ben, token)]).toEqual(["CONFLICT", undefined]);
});

it("keeps its secret out of the database, and its address out of the trail", async () => {
  const { token } = await invite({ projectId, email: "ben@example.com" });
  expect(JSON.stringify(await api.prisma.invitation.findMany())).not.toContain(token);
  expect(JSON.stringify(await api.prisma.auditEvent.findMany())).not.toContain("@example.com");
});

it.each([
  [() => ({}), "teamId"],
  [() => ({ teamId, projectId }), "teamId"],
  [() => ({ teamId, email: "ben" }), "email"],
  [() => ({ teamId, expiresAt: "2001-01-01T00:00:00Z" }), "expiresAt"],
])("refuses a bad request (%#)", async (inputOf, field) => {
  const { userErrors } = await ann.attempt("invitationCreate", { role: "VIEWER", ...inputOf() });
  expect(userErrors).toMatchObject([{ code: "INVALID", field }]);
});
