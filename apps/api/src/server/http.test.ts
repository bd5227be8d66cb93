import { createPublicKey } from "node:crypto";
import { auditServer } from "graphql-http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createToken, startTestServer } from "../testing/test-server.ts";

let site, ann, token;

const pages = {
  handle(request, response) {
    if (request.url === "/broken") throw new Error("SELECT secret FROM /srv/shorebook/page.js");
    response.end(request.headers["x-nonce"]);
  },
};

beforeAll(async () => {
  site = await startTestServer({ pages });
  ann = await site.signUp();
  token = await createToken(ann, "WRITE");
});
afterAll(() => site.stop());

const CREATE_TEAM = `mutation { teamCreate(input: { name: "Sample" }) { team { id } } }`;
const JSON_TYPE = { "content-type": "application/json" };
const teamCount = () => site.prisma.team.count();

test("no MUST of the GraphQL over HTTP audit fails", async () => {
  const results = await auditServer({ url: `${site.url}/graphql` });
  const musts = results.filter(({ name }) => name.startsWith("MUST"));
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== "ok").map(({ name, reason }) => [name, reason])).toEqual([]);
});

describe("a script", () => {
  test.each([
    ["127.0.0.1", undefined],
    ["127.0.0.1", "127.0.0.1"],
    ["127.0.0.1", "localhost"],
    ["localhost", undefined],
    ["localhost", "localhost"],
    ["localhost", "127.0.0.1"],
  ])("signs up, signs in and writes at %s, with the origin %s", async (host, origin) => {
    const at = (name) => site.url.replace("127.0.0.1", name);
    const client = site.anonymous.with(origin ? { origin: at(origin) } : {}, at(host));
    const account = { name: "Sample", email: `${host}-${origin}@example.com`, password: "a sample password" };
    expect((await client.post("/api/auth/sign-up/email", account)).status).toBe(200);
    expect((await client.post("/api/auth/sign-in/email", account)).status).toBe(200);
    expect((await client.data(CREATE_TEAM)).teamCreate.team.id).toMatch(/^team_/);
  });

  test("with a token may name any origin", async () => {
    const client = site.withToken(token).with({ origin: "https://other.example.com" });
    expect((await client.data("{ viewer { id } }")).viewer.id).toBe(ann.id);
  });

  test("may read by GET", async () => {
    const response = await ann.fetch("/graphql?query={viewer{id}}", { headers: JSON_TYPE });
    expect(await response.json()).toEqual({ data: { viewer: { id: ann.id } } });
    expect(response.headers.get("cache-control")).toBe("no-store");
  });
});

describe("a page of another site", () => {
  const foreign = () => ann.with({ origin: "https://other.example.com" });

  test("cannot use a person's cookie", async () => {
    const before = await teamCount();
    expect(await foreign().graphql(CREATE_TEAM)).toMatchObject({
      status: 403,
      errors: [{ extensions: { code: "FORBIDDEN" } }],
    });
    expect(await teamCount()).toBe(before);
  });

  test.each(["sign-in/email", "sign-up/email", "sign-out", "change-password"])(
    "cannot call %s",
    async (route) => {
      const response = await foreign().post(`/api/auth/${route}`, {
        email: ann.email,
        password: ann.password,
      });
      expect([response.status, (await response.json()).code]).toEqual([403, "FORBIDDEN"]);
    },
  );

  test("is granted nothing by a preflight", async () => {
    const headers = { "access-control-request-method": "POST" };
    const response = await foreign().fetch("/graphql", { method: "OPTIONS", headers });
    expect(response.headers.get("access-control-allow-origin")).toBeNull();
  });

  test("gets nowhere with a form or a link, even from a browser that names no origin", async () => {
    const before = await teamCount();
    const post = (path, type, body) =>
      ann.fetch(path, { method: "POST", headers: { "content-type": type }, body });
    const link = `/graphql?${new URLSearchParams({ query: CREATE_TEAM })}`;
    const form = "application/x-www-form-urlencoded";
    const responses = [
      await post("/graphql", "text/plain", JSON.stringify({ query: CREATE_TEAM })),
      await post("/graphql", form, new URLSearchParams({ query: CREATE_TEAM })),
      await post(
        "/api/auth/sign-in/email",
        form,
        new URLSearchParams({ email: ann.email, password: ann.password }),
      ),
      await ann.fetch(link),
      await ann.fetch(link, { headers: JSON_TYPE }),
    ];
    expect(responses.map(({ status }) => status)).toEqual([400, 400, 400, 400, 405]);
    expect(await teamCount()).toBe(before);
  });
});

describe("errors", () => {
  const LEAK = /node_modules|\.[jt]s\b|\bat .*:\d+|SELECT|prisma|stacktrace/i;

  test.each([
    ["broken JSON", "{", 400, "BAD_REQUEST"],
    ["no body", "", 400, "BAD_REQUEST"],
    ["null", "null", 400, "BAD_REQUEST"],
    ["a batch", `[{"query":"{__typename}"}]`, 400, "BAD_REQUEST"],
    ["a query that is not text", `{"query":{"kind":"Document"}}`, 400, "BAD_REQUEST"],
    ["variables that are not an object", `{"query":"{__typename}","variables":1}`, 400, "BAD_REQUEST"],
    [
      "a persisted query",
      `{"extensions":{"persistedQuery":{"version":1,"sha256Hash":"0"}}}`,
      200,
      "PERSISTED_QUERY_NOT_SUPPORTED",
    ],
    ["bad syntax", `{"query":"{"}`, 400, "GRAPHQL_PARSE_FAILED"],
    ["an unknown field", `{"query":"{nothing}"}`, 400, "GRAPHQL_VALIDATION_FAILED"],
    [
      "an unknown operation",
      `{"query":"{__typename}","operationName":"A"}`,
      400,
      "OPERATION_RESOLUTION_FAILURE",
    ],
    ["a missing variable", `{"query":"query($id:ID!){node(id:$id){id}}"}`, 400, "BAD_USER_INPUT"],
    ["a subscription", `{"query":"subscription{eventAdded{cursor}}"}`, 400, "BAD_REQUEST"],
    ["no sign-in", `{"query":"{signIns{id}}"}`, 200, "UNAUTHENTICATED"],
  ])("%s has a stable code", async (_what, body, status, code) => {
    const response = await site.anonymous.fetch("/graphql", { method: "POST", headers: JSON_TYPE, body });
    const text = await response.text();
    expect([response.status, JSON.parse(text).errors[0].extensions.code]).toEqual([status, code]);
    expect(text).not.toMatch(LEAK);
  });

  test("a malformed address and a wrong method have one too", async () => {
    for (const response of [
      await ann.fetch("/explorer/static/%E0%A4%A"),
      await ann.fetch("/graphql", { method: "PUT", headers: JSON_TYPE, body: "{}" }),
    ]) {
      expect((await response.json()).errors[0].extensions.code).toBe("BAD_REQUEST");
    }
  });

  test("a fault of the server shows no SQL or stack, and is logged under the reply's request id", async () => {
    const rename = (from, to) => site.services.database.pool.query(`ALTER TABLE "${from}" RENAME TO "${to}"`);
    await rename("Account", "Elsewhere");
    const responses = [
      await ann.post("/graphql", { query: "{ signInMethods }" }),
      await ann.post("/api/auth/sign-in/email", { email: ann.email, password: ann.password }),
      await ann.fetch("/broken"),
    ];
    await rename("Elsewhere", "Account");

    for (const response of responses) {
      const text = await response.text();
      expect(text).toContain("INTERNAL_SERVER_ERROR");
      expect(text).not.toMatch(LEAK);
      const requestId = response.headers.get("x-request-id");
      expect(site.log).toContainEqual(expect.objectContaining({ level: "error", requestId }));
    }
  });
});

describe("headers", () => {
  test("a page may run only this site's scripts, by a nonce that is new each time", async () => {
    const [first, second] = [await ann.fetch("/projects"), await ann.fetch("/projects")];
    const nonce = await first.text();
    const policy = first.headers.get("content-security-policy").split("; ");
    expect(policy).toContain(`script-src 'self' 'nonce-${nonce}'`);
    expect(policy).toContain("frame-ancestors 'none'");
    expect(await second.text()).not.toBe(nonce);
  });

  test("anything else may load nothing, and is never sniffed", async () => {
    const { headers } = await ann.graphql("{ __typename }");
    expect(headers.get("content-security-policy")).toContain("default-src 'none'");
    expect(headers.get("x-content-type-options")).toBe("nosniff");
    expect(headers.get("x-powered-by")).toBeNull();
  });
});

test("the public key is served to anyone", async () => {
  const pem = await (await site.anonymous.fetch("/public-key.pem")).text();
  expect(pem).toMatch(/^-----BEGIN PUBLIC KEY-----/);
  expect(createPublicKey(pem).equals(createPublicKey(site.services.signingKey))).toBe(true);
});

describe("the log", () => {
  async function lineOf(response) {
    const requestId = response.headers.get("x-request-id");
    const find = () => site.log.find((line) => line.requestId === requestId && line.msg === "request");
    await expect.poll(find, { timeout: 30_000 }).toBeDefined();
    return find();
  }

  test("has a line for each request, under the id that a proxy gave it", async () => {
    const request = { query: "query Mine { viewer { id } }", operationName: "Mine" };
    const response = await ann.with({ "x-request-id": "from-the-proxy" }).post("/graphql", request);
    expect(await lineOf(response)).toMatchObject({
      requestId: "from-the-proxy",
      method: "POST",
      path: "/graphql",
      operation: "Mine",
      status: 200,
      caller: ann.id,
    });
  });

  test("holds no password, cookie, token or secret link", async () => {
    const secret = "s3cret".padEnd(43, "x");
    const paths = [`/invite/${secret}`, `/shared/${secret.slice(0, 30)}/a.pdf`, `/mistyped/${secret}.`];
    for (const path of [...paths, `/reset-password?token=${secret}`]) await lineOf(await ann.fetch(path));
    const broken = `{"password":"${ann.password}"`;
    await lineOf(
      await ann.fetch("/api/auth/sign-in/email", { method: "POST", headers: JSON_TYPE, body: broken }),
    );

    const log = JSON.stringify(site.log);
    expect(log).toContain("/shared/[secret]/a.pdf");
    const [cookie] = ann.cookies.values();
    for (const hidden of ["s3cret", ann.password, token, cookie.split(".")[0]])
      expect(log).not.toContain(hidden);
  });

  test("believes a forwarded address only from a proxy that it was told of", async () => {
    const forwarded = { "x-forwarded-for": "192.0.2.1, 192.0.2.2" };
    const addressAt = async (server) => {
      await server.anonymous.with(forwarded).fetch("/public-key.pem");
      await expect.poll(() => server.log.at(-1)?.path, { timeout: 30_000 }).toBe("/public-key.pem");
      return server.log.at(-1).ip;
    };
    expect(await addressAt(site)).toBe("127.0.0.1");
    expect(await addressAt(await site.startCopy({ SHOREBOOK_TRUST_PROXY: "1" }))).toBe("192.0.2.2");
  });
});
