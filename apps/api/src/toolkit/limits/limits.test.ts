import { gzipSync } from "node:zlib";
import { buildClientSchema, getIntrospectionQuery } from "graphql";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { SITE } from "../../testing/fixtures.ts";
import { createProject, issueDesign, startTestServer } from "../../testing/test-server.ts";
import { LIMITS } from "./limits.ts";

let site, ann, ids;
let statements = [];
beforeAll(async () => {
  site = await startTestServer({ onQuery: (sql) => statements.push(sql) });
  ann = await site.signUp();
  const { projectId } = await createProject(ann);
  ids = { projectId, ...(await issueDesign(ann, projectId, SITE)) };
});
afterAll(() => site.stop());

const times = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join(" ");
const ofRevision = (selection) => `{ revision(id: "${ids.revisionId}") { ${selection} } }`;
const ofProject = (selection) => `{ project(id: "${ids.projectId}") { ${selection} } }`;
const ofDepth = (depth) => ofRevision(`${"previous { ".repeat(depth - 2)} id ${"} ".repeat(depth - 2)}`);
const aliases = (count) => times(count, (n) => `a${n}: __typename`);
const fragments = (count, body) => times(count, (n) => `fragment F${n} on Query { ${body(n)} }`);

describe("refused by name, before anything runs", () => {
  test.each([
    ["depth", "one level too deep", () => ofDepth(16)],
    [
      "depth",
      "through fragments",
      () =>
        `${ofRevision("...R0")} ${times(14, (n) => `fragment R${n} on Revision { previous { ${n < 13 ? `...R${n + 1}` : "id"} } }`)}`,
    ],
    [
      "depth",
      "in introspection",
      () => `{ __type(name: "Query") { ${"ofType { ".repeat(20)} name ${"} ".repeat(21)} }`,
    ],
    ["depth", "hundreds of levels", () => ofDepth(400)],
    ["depth", "thousands of levels", () => ofDepth(3000)],
    ["aliases", "one too many", () => `{ ${aliases(LIMITS.aliases + 1)} }`],
    [
      "aliases",
      "doubled by each of 60 fragments",
      () => `{ ...F0 } ${fragments(60, (n) => (n < 59 ? `...F${n + 1} ...F${n + 1}` : "a: __typename"))}`,
    ],
    [
      "tokens",
      "a long list",
      () => `{ calculate(document: {}, depths: [${"1 ".repeat(LIMITS.tokens)}]) { units } }`,
    ],
    [
      "fragments",
      "one too many",
      () => `{ __typename } ${fragments(LIMITS.fragments + 1, () => "__typename")}`,
    ],
    ["repeats", "one field", () => `{ ${"__typename ".repeat(LIMITS.repeats + 1)} }`],
    ["repeatsWithArguments", "one field", () => `{ ${times(40, () => `node(id: "x") { id }`)} }`],
    ["pageSize", "first", () => ofProject("designs(first: 101) { nodes { id } }")],
    ["pageSize", "last", () => ofProject("designs(last: 101) { nodes { id } }")],
    ["pageSize", "a variable", () => "query ($n: Int) { events(first: $n) { nodes { id } } }", { n: 101 }],
    [
      "pageSize",
      "a variable's default",
      () => "query ($n: Int = 101) { events(first: $n) { nodes { id } } }",
    ],
    [
      "cost",
      "pages within pages",
      () =>
        "{ viewer { projects(first: 100) { nodes { designs(first: 100) { nodes { revisions(first: 100) { nodes { id } } } } } } } }",
    ],
    [
      "cost",
      "many calculations",
      () => `{ ${times(25, (n) => `c${n}: calculate(document: {}) { units }`)} }`,
    ],
    [
      "cost",
      "in a mutation",
      () =>
        `mutation { teamCreate(input: { name: "Sample" }) { team { projects(first: 100) { nodes { designs(first: 100) { nodes { draft { results { units } } } } } } } } }`,
    ],
  ])("%s: %s", async (limit, _how, query, variables) => {
    statements = [];
    const { status, data, errors } = await ann.graphql(query(), variables);
    expect({ status, data, errors }).toMatchObject({
      status: 400,
      data: undefined,
      errors: [{ extensions: { code: "LIMIT_EXCEEDED", limit } }],
    });
    expect(errors[0].message.replaceAll(",", "")).toContain(String(LIMITS[limit]));
    expect(statements.filter((sql) => !/"(Session|User)"/.test(sql))).toEqual([]);
  });

  test("a query sent by GET meets the same limits", async () => {
    const query = `{ ${"__typename ".repeat(LIMITS.repeats + 1)} }`;
    const headers = { "content-type": "application/json" };
    const response = await ann.fetch(`/graphql?${new URLSearchParams({ query })}`, { headers });
    expect((await response.json()).errors[0].extensions.limit).toBe("repeats");
  });

  test.each(["/graphql", "/api/auth/sign-in/email"])(
    "a body over the limit at %s, packed or not",
    async (path) => {
      const body = JSON.stringify({ query: "{ __typename }", padding: "x".repeat(LIMITS.bodyBytes) });
      for (const [encoding, bytes] of Object.entries({ identity: body, gzip: gzipSync(body) })) {
        const headers = { "content-type": "application/json", "content-encoding": encoding };
        const response = await ann.fetch(path, { method: "POST", headers, body: bytes });
        expect(response.status).toBe(413);
        expect(await response.text()).toMatch(/limit of 1 MB/);
      }
    },
  );
});

describe("allowed", () => {
  test("standard introspection, with every option, to anyone", async () => {
    const query = getIntrospectionQuery({
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      schemaDescription: true,
      inputValueDeprecation: true,
      oneOf: true,
    });
    expect(buildClientSchema(await site.anonymous.data(query)).getType("Revision")).toBeDefined();
  });

  test.each([
    ["the greatest depth", () => ofDepth(LIMITS.depth)],
    ["the most aliases", () => `{ ${aliases(LIMITS.aliases)} }`],
    [
      "every revision of every design",
      () =>
        "{ viewer { projects { nodes { name designs { nodes { name revisions { nodes { number message hash status } } } } } } } }",
    ],
    [
      "every design's approved envelope",
      () =>
        "{ viewer { projects { nodes { designs { nodes { latestApprovedRevision { results { envelope { points { depth total } } } } } } } } } }",
    ],
    [
      "a full page of designs with their results",
      () =>
        ofProject(
          "designs(first: 100) { nodes { draft { document loads { id } } latestRevision { loads { id } results { checks { id status utilization } cases { points { depth total loads { id pressure } } } } } } }",
        ),
    ],
    [
      "pages of revisions with their checks",
      () =>
        ofProject(
          "designs(first: 50) { nodes { revisions(first: 10) { nodes { number results { checks { status } } } } } }",
        ),
    ],
  ])("%s", async (_what, query) => {
    expect(await ann.graphql(query())).toMatchObject({ status: 200, errors: undefined });
  });
});
