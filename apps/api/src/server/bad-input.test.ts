import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
} from "graphql";
import { beforeAll, describe, expect, it } from "vitest";
import { isErrorCode } from "../platform/api-error.ts";
import { create, furnish, join, SITE, startProject } from "../testing/fixtures.ts";
import { useTestApi } from "../testing/test-api.ts";
import { schema } from "./schema.ts";

const api = useTestApi();
let ann, good;

beforeAll(async () => {
  ann = await api.signUp("Ann");
  const { teamId, projectId } = await startProject(ann);
  const reviewer = await join(api, ann, { teamId }, "REVIEWER");
  const { designId, revisionId } = await furnish(ann, reviewer, projectId, "Sample");
  const threadId = await create(ann, "threadCreate", { revisionId, body: "Why?" }, "thread");
  const commentId = await create(ann, "commentAdd", { threadId, body: "So." }, "comment");
  const ids = {
    teamId,
    projectId,
    designId,
    revisionId,
    threadId,
    commentId,
    beforeId: revisionId,
    afterId: revisionId,
  };
  good = {
    ...ids,
    document: SITE,
    loadId: "road",
    pipeId: "storm",
    caseId: "all",
    load: { alternateTraffic: {} },
  };
});

const TEXTS = [
  "",
  " ",
  "a\0b",
  "\ud800",
  "x".repeat(200_000),
  '\'; DROP TABLE "Team"; --',
  "__proto__",
  "design_%",
  "draft_",
];
const BAD = {
  String: TEXTS,
  ID: TEXTS,
  Int: [-1, 0, 2 ** 31 - 1],
  Float: [-1, 0, 1e308, 5e-324],
  DateTime: ["0000-01-01T00:00:00Z", "9999-12-31T23:59:59-23:59"],
  Date: ["0000-01-01", "9999-12-31"],
  DesignDocument: [
    [],
    7,
    "{}",
    {},
    { ...SITE, "a\0b": 1 },
    { ...SITE, loads: [null] },
    JSON.parse(`${'{"a":'.repeat(200)}1${"}".repeat(200)}`),
  ],
};

function plausible({ name, type }) {
  if (name in good) return good[name];
  const named = getNamedType(type);
  if (isListType(getNullableType(type))) return [];
  if (isEnumType(named)) return named.getValues()[0].name;
  if (isInputObjectType(named)) return requiredValues(Object.values(named.getFields()));
  return { Int: 2, Float: 2, Boolean: false }[named.name] ?? "Sample";
}

function requiredValues(fields) {
  return Object.fromEntries(
    fields.filter(({ type }) => isNonNullType(type)).map((field) => [field.name, plausible(field)]),
  );
}

/** Plausible values, with each field in turn given each bad value of its type. */
function* spoiled(fields) {
  for (const field of fields) {
    const named = getNamedType(field.type);
    const inner =
      isInputObjectType(named) && !named.isOneOf ? [...spoiled(Object.values(named.getFields()))] : [];
    for (const value of BAD[named.name] ?? inner) {
      yield {
        ...requiredValues(fields),
        [field.name]: isListType(getNullableType(field.type)) ? [value] : value,
      };
    }
  }
}

const roots = [
  ...Object.values(schema.getQueryType().getFields()).map((field) => ["query", field.name, field]),
  ...Object.values(schema.getMutationType().getFields()).map((field) => ["mutation", field.name, field]),
].filter(([, , { args }]) => args.length > 0);

it.each(roots)(
  "%s %s answers bad values with a stable code, never an internal error",
  async (operation, name, { args }) => {
    const declared = args.map((argument) => `$${argument.name}: ${argument.type}`).join();
    const passed = args.map((argument) => `${argument.name}: $${argument.name}`).join();
    const faults = [];
    let tries = 0;
    for (const variables of spoiled(args)) {
      const { errors = [] } = await ann.execute(
        `${operation} (${declared}) { ${name}(${passed}) { __typename } }`,
        variables,
      );
      // An error with no path was raised before execution, by GraphQL's own check of the variables.
      const internal = errors.filter(({ path, extensions }) => path && !isErrorCode(extensions?.code));
      faults.push(
        ...internal.map(
          ({ message }) => `${message.slice(-200)} for ${JSON.stringify(variables).slice(0, 200)}`,
        ),
      );
      tries++;
    }
    expect(tries).toBeGreaterThan(0);
    expect(faults).toEqual([]);
  },
);

describe("a refusal names the field and the cause", () => {
  it.each([
    ["", "Enter a name."],
    ["  ", "Enter a name."],
    ["two\nlines", "one line"],
    ["a\0b", "NUL"],
    ["\ud800", "surrogate"],
    ["x".repeat(201), "The most allowed is 200."],
  ])("for the name %j", async (name, cause) => {
    const { userErrors } = await ann.attempt("teamCreate", { name });
    expect(userErrors).toEqual([{ code: "INVALID", field: "name", message: expect.stringContaining(cause) }]);
  });

  it.each([
    ['after: "%%"', "INVALID", "cursor"],
    ['before: ""', "INVALID", "cursor"],
    ['after: "\\u0000"', "INVALID", "NUL"],
    ["first: -1", "INVALID", "-1"],
    ["first: 101", "LIMIT_EXCEEDED", "100"],
    ["first: 1, last: 1", "INVALID", "not both"],
  ])("for a page with %s", async (page, code, cause) => {
    const lists = [
      `checks(${page})`,
      `viewer { projects(${page})`,
      `design(id: "${good.designId}") { revisions(${page})`,
    ];
    for (const list of lists) {
      const { errors } = await ann.execute(
        `{ ${list} { nodes { __typename } } ${list.includes("{") ? "}" : ""} }`,
      );
      expect(errors).toMatchObject([{ message: expect.stringContaining(cause), extensions: { code } }]);
    }
  });
});

it("stores awkward text as it was typed", async () => {
  const name = `=1+1 <b>Café</b> 壁 🙂 "'\\; --`;
  expect((await ann.mutate("teamCreate", { name }, "team { name }")).team.name).toBe(name);
});
