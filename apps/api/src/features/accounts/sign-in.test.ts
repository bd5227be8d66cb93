import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { deleteExpired } from "../../server/housekeeping.ts";
import { startTestServer } from "../../testing/test-server.ts";
import { createPasswordResetLink } from "./password-reset.ts";

let site;
beforeAll(async () => (site = await startTestServer()));
afterAll(() => site.stop());

async function signIn({ email, password }, client = site.anonymous) {
  const response = await client.post("/api/auth/sign-in/email", { email, password });
  return Object.assign(client, { response, body: await response.json() });
}
const viewerId = async (client) => (await client.graphql("{ viewer { id } }")).data?.viewer?.id;
const past = () => new Date(Date.now() - 1000);

describe("signing in", () => {
  test("takes the address in any letter case, and holds on another copy", async () => {
    const ann = await site.signUp();
    const client = await signIn({ ...ann, email: ann.email.toUpperCase() });
    expect(await viewerId(client)).toBe(ann.id);
    expect(await viewerId(client.with({}, (await site.startCopy()).url))).toBe(ann.id);
  });

  test("answers a wrong password and an unknown address alike", async () => {
    const ann = await site.signUp();
    const wrong = await signIn({ ...ann, password: "not the password" });
    const unknown = await signIn({ ...ann, email: "nobody@example.com" });
    expect([wrong.response.status, unknown.response.status]).toEqual([401, 401]);
    expect(wrong.body).toEqual(unknown.body);
    expect(wrong.cookies.size).toBe(0);
  });

  test("sets a cookie that scripts and other sites cannot use, and that needs TLS when the site has it", async () => {
    const ann = await site.signUp();
    const [plain] = (await signIn(ann)).response.headers.getSetCookie();
    expect(plain).toMatch(/; HttpOnly; SameSite=Lax$/);

    const behindTls = await site.startCopy({ SHOREBOOK_URL: "https://shorebook.example.com" });
    const client = await signIn(ann, behindTls.anonymous.with({ origin: "https://shorebook.example.com" }));
    expect(client.response.headers.getSetCookie()[0]).toMatch(
      /^__Secure-.*; HttpOnly; Secure; SameSite=Lax$/,
    );
    expect(client.response.headers.get("strict-transport-security")).toContain("max-age=");
    expect(await viewerId(client)).toBe(ann.id);
  });

  test("an altered or expired cookie names nobody", async () => {
    const ann = await site.signUp();
    expect(await viewerId(ann)).toBe(ann.id);
    const unsigned = ann.headers.cookie.replace(/\.[^.]+$/, "");
    expect(await viewerId(site.anonymous.with({ cookie: unsigned }))).toBeUndefined();
    await site.prisma.session.updateMany({ where: { userId: ann.id }, data: { expiresAt: past() } });
    expect(await viewerId(ann)).toBeUndefined();
  });

  test("a sign-in that is in use is prolonged", async () => {
    const ann = await site.signUp();
    const soon = new Date(Date.now() + 3_600_000);
    await site.prisma.session.updateMany({ where: { userId: ann.id }, data: { expiresAt: soon } });
    const { headers } = await ann.graphql("{ viewer { id } }");
    expect(headers.getSetCookie()[0]).toContain(`Max-Age=${14 * 86_400}`);
    const { expiresAt } = await site.prisma.session.findFirst({ where: { userId: ann.id } });
    expect(expiresAt.getTime()).toBeGreaterThan(Date.now() + 13 * 86_400_000);
  });

  test("signing out ends the sign-in, not just the cookie", async () => {
    const ann = await site.signUp();
    const kept = ann.with({});
    expect(await viewerId(kept)).toBe(ann.id);
    expect((await ann.fetch("/api/auth/sign-out", { method: "POST" })).status).toBe(200);
    expect(ann.cookies.size).toBe(0);
    expect(await viewerId(kept)).toBeUndefined();
  });

  test("a bad token is refused even beside a good cookie", async () => {
    const ann = await site.signUp();
    const reply = await ann.with({ authorization: "Bearer unknown" }).graphql("{ viewer { id } }");
    expect(reply).toMatchObject({ status: 401, errors: [{ extensions: { code: "UNAUTHENTICATED" } }] });
    expect(await viewerId(ann.with({ authorization: "Basic cHJveHk=" }))).toBe(ann.id);
  });

  test.each(["update-user", "change-email", "delete-user", "get-access-token", "unlink-account"])(
    "the library's route %s is not served",
    async (route) => {
      const response = await site.anonymous.post(`/api/auth/${route}`, {});
      expect([response.status, (await response.json()).code]).toEqual([404, "NOT_FOUND"]);
    },
  );
});

describe("one's sign-ins", () => {
  const END = "mutation ($id: ID!) { signInEnd(input: { id: $id }) { userErrors { code } } }";

  test("are listed, and ended by their owner alone", async () => {
    const [ann, ben] = [await site.signUp(), await site.signUp()];
    const tablet = await signIn(ann, site.anonymous.with({ "user-agent": "Sample tablet" }));
    const { signIns } = await ann.data("{ signIns { id userAgent ipAddress current } }");
    expect(signIns).toMatchObject([
      { userAgent: "Sample tablet", ipAddress: "127.0.0.1", current: false },
      { current: true },
    ]);

    const { id } = signIns[0];
    expect((await ben.graphql(END, { id })).data.signInEnd.userErrors).toEqual([{ code: "NOT_FOUND" }]);
    expect(await viewerId(tablet)).toBe(ann.id);
    await ann.data(END, { id });
    expect([await viewerId(tablet), await viewerId(ann)]).toEqual([undefined, ann.id]);
  });

  test("are cleared out once expired", async () => {
    const [ann, ben] = [await site.signUp(), await site.signUp()];
    await site.prisma.session.updateMany({ where: { userId: ann.id }, data: { expiresAt: past() } });
    await deleteExpired(site.prisma);
    const left = await site.prisma.session.findMany({ where: { userId: { in: [ann.id, ben.id] } } });
    expect(left).toMatchObject([{ userId: ben.id }]);
  });
});

describe("passwords", () => {
  const newPassword = "another sample password";
  const resetToken = async ({ email }) => {
    const link = await createPasswordResetLink({ ...site.services, email });
    return link && new URL(link).searchParams.get("token");
  };
  const reset = (token, password = newPassword) =>
    site.anonymous.post("/api/auth/reset-password", { token, newPassword: password });

  test("a change takes the current one, and ends other sign-ins and reset links", async () => {
    const ann = await site.signUp();
    const other = await signIn(ann);
    const token = await resetToken(ann);
    const change = (client, currentPassword) =>
      client.post("/api/auth/change-password", { currentPassword, newPassword });

    expect((await change(site.anonymous, ann.password)).status).toBe(401);
    expect(await (await change(ann, "not the password")).json()).toMatchObject({ code: "INVALID_PASSWORD" });
    expect(await viewerId(other)).toBe(ann.id);
    expect((await change(ann, ann.password)).status).toBe(200);

    expect([await viewerId(ann), await viewerId(other)]).toEqual([ann.id, undefined]);
    expect((await signIn(ann)).response.status).toBe(401);
    expect((await signIn({ ...ann, password: newPassword })).response.status).toBe(200);
    expect((await reset(token)).status).toBe(400);
  });

  test("a reset link works once, ends every sign-in and other link, and is stored only as a hash", async () => {
    const ann = await site.signUp();
    const [token, spare] = [await resetToken(ann), await resetToken(ann)];
    expect(JSON.stringify(await site.prisma.verification.findMany())).not.toContain(token);
    expect((await reset(token, "short")).status).toBe(400);
    expect((await reset(token)).status).toBe(200);

    expect(await viewerId(ann)).toBeUndefined();
    expect((await signIn({ ...ann, password: newPassword })).response.status).toBe(200);
    for (const used of [token, spare]) {
      expect(await (await reset(used)).json()).toMatchObject({ code: "INVALID_TOKEN" });
    }
  });

  test("a reset link expires, and an unknown address gets none", async () => {
    const ann = await site.signUp();
    const token = await resetToken(ann);
    await site.prisma.verification.updateMany({ where: { value: ann.id }, data: { expiresAt: past() } });
    expect((await reset(token)).status).toBe(400);
    expect(await resetToken({ email: "nobody@example.com" })).toBeUndefined();
  });

  test("without mail, asking for a link says whom to ask", async () => {
    const response = await site.anonymous.post("/api/auth/request-password-reset", {
      email: "a@example.com",
    });
    expect((await response.json()).message).toBe(
      "This site sends no mail. Ask whoever runs it for a reset link.",
    );
  });
});
