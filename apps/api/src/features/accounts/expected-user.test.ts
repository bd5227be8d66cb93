import { afterAll, beforeAll, expect, test } from "vitest";
import { createProject, createToken, startTestServer } from "../../testing/test-server.ts";

const NEW_TEAM = 'mutation { teamCreate(input: { name: "Sample Engineering" }) { team { id } } }';
const REFUSAL = { message: expect.stringContaining("Someone else"), extensions: { code: "UNAUTHENTICATED" } };
let site, ann, ben, annsPage;

beforeAll(async () => {
  site = await startTestServer();
  [ann, ben] = await Promise.all([site.signUp("Ann"), site.signUp("Ben")]);
  // Ann's page, in a browser where Ben has signed in since.
  annsPage = ben.with({ "x-shorebook-user": ann.id });
});
afterAll(() => site.stop());

test("a page neither writes nor reads as someone that it does not show", async () => {
  const teams = await site.prisma.team.count();
  for (const query of [NEW_TEAM, "{ viewer { name } }"])
    expect(await annsPage.graphql(query)).toMatchObject({ status: 401, data: undefined, errors: [REFUSAL] });
  expect(await site.prisma.team.count()).toBe(teams);
});

test("nor does it download", async () => {
  const path = `/api/projects/${(await createProject(ben)).projectId}/export`;
  expect((await annsPage.fetch(path)).status).toBe(401);
  expect((await ben.fetch(path)).status).toBe(200);
});

test("a socket names its user in a header or in its first message", async () => {
  const send = (socket) => socket.iterate({ query: NEW_TEAM }).next();
  const as = ({ id }) => ben.socket({ connectionParams: { "x-shorebook-user": id } });
  const teams = await site.prisma.team.count();
  await expect(send(as(ann))).rejects.toMatchObject([REFUSAL]);
  await expect(send(annsPage.socket())).rejects.toMatchObject([REFUSAL]);
  await send(as(ben));
  expect(await site.prisma.team.count()).toBe(teams + 1);
});

test.each([
  "sign-out",
  "change-password",
  "link-social",
  "revoke-session",
  "revoke-sessions",
  "revoke-other-sessions",
  "get-session",
  "list-sessions",
])("%s leaves the other person's account alone", async (route) => {
  const path = `/api/auth/${route}`;
  const body = { currentPassword: ben.password, newPassword: "another sample password", provider: "oidc" };
  const response = await (/^(get|list)/.test(route) ? annsPage.fetch(path) : annsPage.post(path, body));
  expect(await response.json()).toEqual({ code: "UNAUTHENTICATED", message: REFUSAL.message });
  expect(response.headers.getSetCookie()).toEqual([]);
  expect(await ben.data("{ viewer { name } }")).toEqual({ viewer: { name: "Ben" } });
});

test("the page's own person can sign in again from it, and carry on", async () => {
  const page = annsPage.with({});
  await page.post("/api/auth/sign-in/email", { email: ann.email, password: ann.password });
  expect(await page.data("{ viewer { name } }")).toEqual({ viewer: { name: "Ann" } });
  expect((await page.post("/api/auth/sign-out", {})).status).toBe(200);
  expect(await page.data("{ viewer { name } }")).toEqual({ viewer: null });
});

test("a token is held to the same rule, and only when it names someone", async () => {
  const script = site.withToken(await createToken(ben, "READ"));
  const statusAs = async (headers) => (await script.with(headers).graphql("{ viewer { id } }")).status;
  expect(await statusAs({})).toBe(200);
  expect(await statusAs({ "x-shorebook-user": ben.id })).toBe(200);
  expect(await statusAs({ "x-shorebook-user": ann.id })).toBe(401);
});
