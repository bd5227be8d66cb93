import { expect, test } from "vitest";
import { edit, issue, join, startDesign, tokenFor } from "../../testing/fixtures.ts";
import { ask, decide, removeFromTeam, startReviewScene, startThread } from "../../testing/review-scene.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();

async function list(client, id, field, fields, type = "Project") {
  const source = `query ($id: ID!) { node(id: $id) { ... on ${type} { list: ${field} { nodes { ${fields} } } } } }`;
  return (await client.query(source, { id })).node.list.nodes;
}
const summaries = async (client, id, args, type) =>
  (await list(client, id, `auditEvents(${args})`, "summary", type)).map(({ summary }) => summary);
const runs = async (client, id, args = "") =>
  (await list(client, id, `auditTimeline(types: [DRAFT_UPDATED] ${args})`, "eventCount")).map(
    (run) => run.eventCount,
  );

async function moveRoad(client, designId, ...setbacks) {
  for (const from of setbacks) await edit(client, designId, (document) => (document.loads[0].from = from));
}

test("a project's and a team's trails read as sentences, and keep a removed member's name", async () => {
  const scene = await startReviewScene(api);
  const { ann, bob, cat, teamId, projectId, revisionId } = scene;
  await ask(ann, revisionId, [bob, cat]);
  await startThread(bob, revisionId, { subject: { kind: "DEPTH", depth: 12.5 } });
  await decide(bob, revisionId, "APPROVED_AS_NOTED", "See the thread.");
  await removeFromTeam(api, scene, bob);
  expect(await summaries(ann, projectId, "first: 10")).toEqual([
    "Ann started the project Harbour Street",
    "Ann created the design North wall",
    "Ann issued revision 1 of North wall",
    "Ann asked Bob and Cat to review revision 1 of North wall",
    "Bob commented on Depth 12.5 ft",
    "Bob approved revision 1 of North wall as noted",
  ]);
  expect(await summaries(ann, teamId, "types: [MEMBER_ADDED, MEMBER_REMOVED]", "Team")).toEqual([
    "Ann joined as owner",
    "Bob joined as reviewer",
    "Cat joined as reviewer",
    "Ann removed Bob",
  ]);
});

test("an event has who, by which token, and the old and new values", async () => {
  const { ann, projectId, designId } = await startReviewScene(api);
  await moveRoad(await tokenFor(api, ann, { access: "WRITE" }), designId, 6);
  const fields = "actor { name } token { name } changes { field before after label beforeText afterText }";
  const [event] = await list(ann, projectId, "auditEvents(last: 1)", fields);
  expect(event).toMatchObject({ actor: { name: "Ann" }, token: { name: "Sample script" } });
  expect(event.changes.filter(({ label }) => label)).toEqual([
    {
      field: "loads.0.from",
      before: 9,
      after: 6,
      label: "Haul road: starts at",
      beforeText: "9 ft",
      afterText: "6 ft",
    },
  ]);
});

test("a run of edits folds into one row with its net change, across work on other designs", async () => {
  const { ann, projectId, designId } = await startReviewScene(api);
  const other = await startDesign(ann, projectId);
  await moveRoad(ann, designId, 1);
  await moveRoad(ann, other, 3, 9);
  await moveRoad(ann, designId, 12, 12.5);
  const fields = "eventCount firstEvent { sequence } event { sequence } changes { beforeText afterText }";
  expect(await list(ann, projectId, "auditTimeline(last: 2)", fields)).toEqual([
    { eventCount: 2, firstEvent: { sequence: 6 }, event: { sequence: 7 }, changes: [] },
    {
      eventCount: 3,
      firstEvent: { sequence: 5 },
      event: { sequence: 9 },
      changes: [{ beforeText: "9 ft", afterText: "12.5 ft" }],
    },
  ]);
});

test("another person, a token, a revision or a pause ends a run, and a page never does", async () => {
  const { ann, teamId, projectId, designId } = await startReviewScene(api);
  await moveRoad(ann, designId, 1, 2);
  await moveRoad(await join(api, ann, { teamId }, "DESIGNER"), designId, 3);
  await moveRoad(await tokenFor(api, ann, { access: "WRITE" }), designId, 4, 5);
  await moveRoad(ann, designId, 6, 7, 8);
  await issue(ann, designId);
  await moveRoad(ann, designId, 9, 10, 11, 12);
  expect(await runs(ann, projectId)).toEqual([2, 1, 2, 3, 4]);
  expect(await runs(ann, projectId, "first: 2, order: NEWEST_FIRST")).toEqual([4, 3]);

  await api.prisma.$executeRawUnsafe(`ALTER TABLE "AuditEvent" DISABLE TRIGGER permanent`);
  await api.prisma.$executeRaw`
    UPDATE "AuditEvent" SET at = at + interval '31 minutes' WHERE "trailId" = ${projectId} AND sequence = 16`;
  expect(await runs(ann, projectId)).toEqual([2, 1, 2, 3, 3, 1]);
});

test("filters by person, design, time, sequence and text", async () => {
  const { ann, bob, projectId, revisionId } = await startReviewScene(api);
  const other = await startDesign(ann, projectId, undefined, "South wall");
  await startThread(bob, revisionId, { body: `Is 100% of the 36" pipe covered?` });
  const sequences = async (args) =>
    (await list(ann, projectId, `auditEvents(${args})`, "sequence")).map(({ sequence }) => sequence);
  const [{ at }] = await list(ann, projectId, "auditEvents(last: 1)", "at");
  expect(await sequences(`actorId: "${bob.id}"`)).toEqual([5]);
  expect(await sequences(`designId: "${other}"`)).toEqual([4]);
  expect(await sequences(`since: "${at}"`)).toEqual([5]);
  expect(await sequences(`until: "${at}"`)).toEqual([1, 2, 3, 4]);
  expect(await sequences("fromSequence: 2, toSequence: 3")).toEqual([2, 3]);
  expect(await sequences(`search: "SOUTH"`)).toEqual([4]);
  expect(await sequences(`search: "36\\" pipe"`)).toEqual([5]);
  expect(await sequences(`search: "%"`)).toEqual([5]);
  expect(await sequences(`search: "subject"`)).toEqual([]);
  expect(await sequences("types: []")).toEqual([]);
});
