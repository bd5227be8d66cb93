import { getNamedType, isAbstractType, isObjectType } from "graphql";
import { beforeAll, expect, it } from "vitest";
import { kindOfId } from "../platform/ids.ts";
import { schema } from "../server/schema.ts";
import { create, furnish, join, startProject, tokenFor } from "../testing/fixtures.ts";
import { NODE_TYPES, selectAll } from "../testing/select-all.ts";
import { useTestApi } from "../testing/test-api.ts";

const api = useTestApi();

// Results are long, and lead to no other record.
const SKIPPED = [
  "Draft.results",
  "Revision.results",
  "Revision.canonicalJson",
  "Query.examples",
  "Query.signIns",
  "Query.signInMethods",
];

/** Asks every field of everything that a caller can find, until nothing new turns up. Gives all that was said. */
async function crawl(client, startIds = []) {
  const replies = [
    startIds.join(),
    JSON.stringify(await client.query(`{ ${selectAll("Query", [...SKIPPED, "Viewer.apiTokens"])} }`)),
  ];
  const seen = new Set();
  for (const reply of replies) {
    for (const [id] of reply.matchAll(/[a-z]+_[0-9a-f]{30}/g)) {
      if (seen.has(id) || kindOfId(id) === "user") continue;
      seen.add(id);
      const { node } = await client.query("query ($id: ID!) { node(id: $id) { __typename } }", { id });
      if (!node) continue;
      const fields = selectAll(node.__typename, SKIPPED);
      replies.push(
        JSON.stringify(
          await client.query(
            `query ($id: ID!) { node(id: $id) { ... on ${node.__typename} { ${fields} } } }`,
            { id },
          ),
        ),
      );
    }
  }
  return replies.slice(1).join("\n");
}

let owner, projectId, hidden, hiddenIds;

beforeAll(async () => {
  owner = await api.signUp("Sample Owner");
  let teamId;
  ({ teamId, projectId } = await startProject(owner, "Shown"));
  const otherId = await create(owner, "projectCreate", { teamId, name: "Hidden project" }, "project");
  const colleague = await join(api, owner, { teamId }, "REVIEWER", "Hidden colleague");
  const other = await furnish(owner, colleague, otherId, "Hidden");
  await furnish(owner, await join(api, owner, { projectId }, "REVIEWER"), projectId, "Shown");
  await owner.mutate("designCopy", { designId: other.designId, projectId, name: "Copy" });
  hiddenIds = [teamId, otherId, other.designId, other.revisionId];
  hidden = ["Hidden", "Sample Engineers", `${colleague.id}`, ...hiddenIds];
});

it("takes a team's owner to everything, which shows that the crawl can find it", async () => {
  const found = await crawl(owner);
  expect(hidden.filter((mark) => !found.includes(mark))).toEqual([]);
  expect(found).toContain("Hidden better answer");
});

it.each([
  ["a guest with the highest role", () => join(api, owner, { projectId }, "OWNER")],
  ["a token confined to the project", () => tokenFor(api, owner, { access: "WRITE", projectId })],
])("takes %s to no other project, and to no list of the team's members", async (_who, clientOf) => {
  const found = await crawl(await clientOf(), hiddenIds);
  expect(found).toContain("Shown better answer");
  expect(hidden.filter((mark) => found.includes(mark))).toEqual([]);
});

it("shows a viewer no one's address but their own", async () => {
  const guest = await join(api, owner, { projectId }, "VIEWER");
  const addresses = new Set((await crawl(guest)).match(/\w+@example\.com/g));
  expect([...addresses]).toEqual([`${guest.id}@example.com`]);
});

it.each(["SharedRevision", "InvitationPreview", "Site", "SigningKey"])(
  "leads from the public type %s to no node and no person",
  (name) => {
    const reached = new Set([schema.getType(name)]);
    for (const type of reached) {
      if (isAbstractType(type)) for (const each of schema.getPossibleTypes(type)) reached.add(each);
      if (isObjectType(type))
        for (const field of Object.values(type.getFields())) reached.add(getNamedType(field.type));
    }
    expect(
      [...reached].map((type) => type.name).filter((each) => [...NODE_TYPES, "User"].includes(each)),
    ).toEqual([]);
  },
);
