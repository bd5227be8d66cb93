import { afterAll, beforeAll, expect, test } from "vitest";
import { createToken, startTestServer } from "../testing/test-server.ts";
import { LIMITS } from "../toolkit/limits/limits.ts";

let site, ann, token;
beforeAll(async () => {
  site = await startTestServer();
  ann = await site.signUp();
  token = await createToken(ann, "READ");
});
afterAll(() => site.stop());

/** The first result, or whatever ended the operation. */
const ask = (socket, query, variables) =>
  socket
    .iterate({ query, variables })
    .next()
    .then(
      ({ value }) => value,
      (ending) => (Array.isArray(ending) ? { errors: ending } : { ending }),
    );
const VIEWER = "{ viewer { id } }";
const codeOf = ({ errors }) => errors[0].extensions.code;

test("a cookie, a header and a connection parameter each identify the caller", async () => {
  const sockets = [
    ann.socket(),
    ann.with({ origin: site.url }).socket(),
    site.withToken(token).socket(),
    site.anonymous.socket({ connectionParams: { authorization: `Bearer ${token}` } }),
  ];
  for (const socket of sockets)
    expect(await ask(socket, VIEWER)).toEqual({ data: { viewer: { id: ann.id } } });
});

test("a page of another site cannot open one", async () => {
  const { ending } = await ask(ann.with({ origin: "https://other.example.com" }).socket(), VIEWER);
  expect(ending.message).toContain("403");
});

test("a bad token and no sign-in are each UNAUTHENTICATED", async () => {
  for (const client of [site.withToken("unknown"), site.anonymous]) {
    expect(codeOf(await ask(client.socket(), "subscription { eventAdded { cursor } }"))).toBe(
      "UNAUTHENTICATED",
    );
  }
});

test("an open socket gives nothing once its sign-in has ended", async () => {
  const ben = await site.signUp();
  const socket = ben.socket({ lazy: false });
  expect((await ask(socket, "{ signIns { current } }")).data.signIns).toHaveLength(1);
  await ben.post("/api/auth/sign-out", {});
  expect(codeOf(await ask(socket, "{ signIns { current } }"))).toBe("UNAUTHENTICATED");
});

test.each([
  ["{", "GRAPHQL_PARSE_FAILED"],
  ["{ nothing }", "GRAPHQL_VALIDATION_FAILED"],
  ["query A { __typename } query B { __typename }", "OPERATION_RESOLUTION_FAILURE"],
  ["query ($id: ID!) { node(id: $id) { id } }", "BAD_USER_INPUT"],
  ["{ events(first: 101) { nodes { id } } }", "LIMIT_EXCEEDED"],
])("%s is refused as it is over HTTP", async (query, code) => {
  expect(codeOf(await ask(ann.socket(), query))).toBe(code);
  expect(codeOf(await ann.graphql(query))).toBe(code);
});

test("a connection holds a limited number of subscriptions", async () => {
  const socket = ann.socket();
  const query = "subscription { eventAdded { cursor } }";
  for (let n = 0; n < LIMITS.subscriptions; n++) socket.iterate({ query });
  expect((await ask(socket, query)).errors[0].extensions).toEqual({
    code: "LIMIT_EXCEEDED",
    limit: "subscriptions",
  });
});

test("a message over the body limit closes the socket", async () => {
  const { ending } = await ask(ann.socket(), VIEWER, { padding: "x".repeat(LIMITS.bodyBytes) });
  expect(ending.code).toBe(1009);
});
