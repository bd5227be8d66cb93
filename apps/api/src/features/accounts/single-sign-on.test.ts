import { rerunMigration } from "@shorebook/database/testing";
import { OAuth2Server } from "oauth2-mock-server";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { createProject, startTestServer } from "../../testing/test-server.ts";

const provider = new OAuth2Server();
const successor = new OAuth2Server();
let site, issuer, port;
let claims = {};

async function startProvider(onPort) {
  await provider.start(onPort, "127.0.0.1");
  port = provider.address().port;
  issuer = provider.issuer.url = `http://127.0.0.1:${port}`;
}

beforeAll(async () => {
  for (const each of [provider, successor]) {
    await each.issuer.keys.generate("RS256");
    each.service.on("beforeTokenSigning", ({ payload }) => Object.assign(payload, claims));
  }
  await startProvider(0);
  await successor.start(0, "127.0.0.1");
  successor.issuer.url = `http://127.0.0.1:${successor.address().port}`;
});
afterEach(() => site.stop());
afterAll(() => Promise.all([provider.stop(), successor.stop()]));

async function start(env) {
  site = await startTestServer({
    env: {
      SHOREBOOK_OIDC_ISSUER: issuer,
      SHOREBOOK_OIDC_CLIENT_ID: "shorebook",
      SHOREBOOK_OIDC_CLIENT_SECRET: "sample secret",
      SHOREBOOK_OIDC_LABEL: "Sample Login",
      ...env,
    },
  });
}

/** Asks the site for the provider's address, visits it, and returns the address that it sends the browser back to. */
async function visitProvider(client, { route = "sign-in/social", at = issuer, ...fields } = {}) {
  const request = { provider: "oidc", callbackURL: "/projects", errorCallbackURL: "/sign-in", ...fields };
  const { url } = await (await client.post(`/api/auth/${route}`, request)).json();
  expect(url).toContain(`${at}/authorize`);
  return (await fetch(url, { redirect: "manual" })).headers.get("location");
}

async function signOn(as, { client = site.anonymous, ...options } = {}) {
  claims = as;
  const back = await visitProvider(client, options);
  const response = await client.fetch(back, { headers: { "sec-fetch-site": "cross-site" } });
  const { data } = await client.graphql("{ viewer { id name email } }");
  return { client, landing: response.headers.get("location"), viewer: data?.viewer ?? undefined };
}

const ann = { sub: "ann", name: "Sample Designer", email: "ann@example.com", email_verified: true };
const ben = { sub: "ben", name: "Sample Reviewer", email: "ben@example.com", email_verified: true };

test("creates an account, and finds the same one next time, on any copy", async () => {
  await start();
  expect((await site.anonymous.data("{ site { singleSignOn } }")).site.singleSignOn).toBe("Sample Login");
  const first = await signOn(ann);
  expect(first).toMatchObject({ landing: "/projects", viewer: { name: ann.name, email: ann.email } });
  expect(await first.client.data("{ signInMethods }")).toEqual({ signInMethods: ["SINGLE_SIGN_ON"] });

  const copy = await site.startCopy({ SHOREBOOK_URL: site.url });
  expect((await signOn(ann, { client: copy.anonymous })).viewer.id).toBe(first.viewer.id);
});

test("admits a new account by the same rule as a password does", async () => {
  await start({ SHOREBOOK_SIGNUP: "invite" });
  const { client: owner } = await signOn(ann);
  expect(await signOn(ben)).toMatchObject({
    landing: expect.stringMatching(/^\/sign-in\?error=INVITATION_REQUIRED/),
    viewer: undefined,
  });

  const { teamId } = await createProject(owner);
  const { token } = await owner.mutate("invitationCreate", { teamId, role: "VIEWER" }, "token");
  expect((await signOn(ben, { invitationToken: token })).viewer.email).toBe(ben.email);
});

test("never joins an account by its address alone, but its owner can link it", async () => {
  await start();
  const owner = await site.signUp("Sample Designer", { email: ann.email });
  expect(await signOn(ann)).toMatchObject({
    landing: expect.stringMatching(/not.linked/),
    viewer: undefined,
  });
  expect((await signOn(ann, { client: owner, route: "link-social" })).landing).toBe("/projects");
  expect((await signOn(ann)).viewer.id).toBe(owner.id);
});

/** The site as it is after a restart with another issuer. Gives the way to sign on there. */
async function restartWith(address, at = address) {
  const copy = await site.startCopy({ SHOREBOOK_OIDC_ISSUER: address });
  const there = (as, { client = copy.anonymous, ...options } = {}) =>
    signOn(as, { client: client.with({}, copy.url), at, ...options });
  return Object.assign(there, { url: copy.url });
}

const namesake = { ...ben, sub: ann.sub };

describe("after a change of issuer", () => {
  test("the same subject is another person, and the old link works if the old issuer returns", async () => {
    await start();
    const { viewer } = await signOn(ann);
    const atSuccessor = await restartWith(successor.issuer.url);
    expect((await atSuccessor(namesake)).viewer.email).toBe(ben.email);
    expect((await signOn(ann)).viewer).toEqual(viewer);
  });

  test("a person is shown as not connected, and connects again", async () => {
    await start();
    const { client, viewer } = await signOn(ann);
    const atSuccessor = await restartWith(successor.issuer.url);
    const methods = async () =>
      (await client.with({}, atSuccessor.url).data("{ signInMethods }")).signInMethods;
    expect(await atSuccessor(ann)).toMatchObject({
      landing: expect.stringMatching(/not.linked/),
      viewer: undefined,
    });
    expect(await methods()).toEqual([]);
    await atSuccessor(ann, { client, route: "link-social" });
    expect(await methods()).toEqual(["SINGLE_SIGN_ON"]);
    expect((await atSuccessor(ann)).viewer).toEqual(viewer);
  });

  test("another address of the same issuer is no change", async () => {
    await start();
    const { viewer } = await signOn(ann);
    for (const address of [`${issuer}/`, `${issuer}/tenant/..`]) {
      const again = await (await restartWith(address, issuer))(ann);
      expect(again.viewer).toEqual(viewer);
      expect(await again.client.data("{ signInMethods }")).toEqual({ signInMethods: ["SINGLE_SIGN_ON"] });
    }
  });
});

describe("a link that 0.1.0 made", () => {
  const upgrade = (more = "") =>
    rerunMigration(
      site.services.database.url,
      "sign_on_issuers",
      `UPDATE "Account" SET "accountId" = split_part("accountId", ' ', 2); DELETE FROM "SiteValue"; ${more}`,
    );
  const NO_TOKEN = `UPDATE "Account" SET "idToken" = NULL`;

  test("survives, even for someone whose address has changed, on copies that start together", async () => {
    await start();
    const { viewer } = await signOn({ ...ann, name: "Zoë 李 ???>>>" });
    const renamed = { ...ann, email: "ann.new@example.com" };
    await signOn(renamed);
    await upgrade();
    for (const there of await Promise.all([restartWith(issuer), restartWith(issuer)]))
      expect((await there(renamed)).viewer).toEqual(viewer);
  });

  test("stays with its own issuer when the site changes issuer as it upgrades", async () => {
    await start();
    const { viewer } = await signOn(ann);
    await upgrade();
    const atSuccessor = await restartWith(successor.issuer.url);
    expect((await atSuccessor(ann)).viewer).toBeUndefined();
    expect((await atSuccessor(namesake)).viewer.email).toBe(ben.email);
    expect((await signOn(ann)).viewer).toEqual(viewer);
  });

  test.each([
    ["no token", NO_TOKEN],
    ["a token that cannot be read", `UPDATE "Account" SET "idToken" = 'not.a token'`],
  ])("with %s takes the subject and the address, from the site's first issuer", async (_case, damage) => {
    await start({ SHOREBOOK_SIGNUP: "invite" });
    const { viewer } = await signOn(ann);
    await upgrade(damage);
    const there = await restartWith(issuer);
    expect((await (await restartWith(successor.issuer.url))(ann)).viewer).toBeUndefined();
    expect((await there(namesake)).viewer).toBeUndefined();
    expect((await there({ ...ann, sub: "another" })).viewer).toBeUndefined();
    expect((await there(ann)).viewer).toEqual(viewer);
  });

  test("is taken from someone whom it let in by mistake", async () => {
    await start();
    const { client, viewer } = await signOn(ann);
    await signOn(ben);
    const intruder = { sub: ann.sub, name: "Sample Namesake", email: "namesake@example.com" };
    const token = await successor.issuer.buildToken({
      scopesOrTransform: (_header, payload) => Object.assign(payload, intruder),
    });
    await upgrade(`UPDATE "Account" SET "idToken" = '${token}' WHERE "userId" = '${viewer.id}'`);
    expect(await client.data("{ viewer { id } }")).toEqual({ viewer: null });
    expect((await (await restartWith(successor.issuer.url))(intruder)).viewer.email).toBe(intruder.email);
  });
});

test("refuses a token meant for another client, from another issuer, or expired", async () => {
  await start();
  for (const fault of [{ aud: "another" }, { iss: "https://login.example.com" }, { exp: 1 }]) {
    expect(await signOn({ ...ann, ...fault })).toMatchObject({
      landing: expect.stringMatching(/^\/sign-in\?error=/),
      viewer: undefined,
    });
  }
  expect(await site.prisma.user.count()).toBe(0);
});

test("finishes only in the browser that began, and only on a page of this site", async () => {
  await start();
  claims = ann;
  const other = site.anonymous;
  const response = await other.fetch(await visitProvider(site.anonymous));
  expect(response.headers.get("location")).toMatch(/\/sign-in\?error=state/);
  expect(await site.prisma.session.count()).toBe(0);

  const elsewhere = { provider: "oidc", callbackURL: "https://elsewhere.example.com/" };
  expect((await other.post("/api/auth/sign-in/social", elsewhere)).status).toBe(403);
});

test("a provider that is down at the start stops nothing else, and works once it is back", async () => {
  await provider.stop();
  await start();
  await site.signUp();
  const refused = await site.anonymous.post("/api/auth/sign-in/social", { provider: "oidc" });
  expect((await refused.json()).message).toMatch(/cannot be reached/);
  await startProvider(port);
  await expect
    .poll(async () => (await signOn(ann)).viewer.email, { timeout: 60_000, interval: 500 })
    .toBe(ann.email);
});
