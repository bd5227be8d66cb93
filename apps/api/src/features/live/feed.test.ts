import { expect, onTestFinished, test } from "vitest";
import { create, join, startProject, tokenFor } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";
import { recordEvent } from "../../trail/record-event.ts";

const api = useTestApi();

const EVENTS = `query ($after: String, $first: Int, $projectId: ID, $types: [AuditEventType!]) {
  events(after: $after, first: $first, projectId: $projectId, types: $types) { edges { cursor node { id subject { name } } } } }`;
const EVENT_ADDED =
  "subscription ($after: String) { eventAdded(after: $after) { cursor node { id subject { name } } } }";

const page = async (client, variables) => (await client.query(EVENTS, variables)).events.edges;
const names = (edges) => edges.map(({ node }) => node.subject.name);
const endOf = async (client) =>
  (await client.query("{ events(last: 1) { pageInfo { endCursor } } }")).events.pageInfo.endCursor;

async function watch(client, after) {
  const messages = await client.subscribe(EVENT_ADDED, { after });
  onTestFinished(() => messages.return());
  return async (count) => {
    const edges = [];
    while (edges.length < count) edges.push((await messages.next()).value.data.eventAdded);
    return edges;
  };
}

test("an event that commits late still comes after a cursor taken meanwhile", async () => {
  const ann = await api.signUp("Ann");
  const [slow, quick] = [await startProject(ann), await startProject(ann)];
  const start = await endOf(ann);
  let meanwhile;
  await api.prisma.$transaction(async (tx) => {
    const subject = { id: slow.projectId, name: "Slow" };
    await recordEvent(tx, {
      trailId: slow.projectId,
      actor: { userId: ann.id },
      type: "PROJECT_ARCHIVED",
      subject,
    });
    await ann.mutate("projectRename", { projectId: quick.projectId, name: "Quick" });
    meanwhile = await page(ann, { after: start });
  });
  expect(names(meanwhile)).toEqual(["Quick"]);
  expect(names(await page(ann, { after: meanwhile[0].cursor }))).toEqual(["Slow"]);
});

test("under 20 concurrent writers, the query and the subscription give each event once, in one order", async () => {
  const ann = await api.signUp("Ann");
  const { teamId } = await startProject(ann);
  const start = await endOf(ann);
  const heard = (await watch(ann, start))(120);
  let writing = true;
  const writers = Promise.all(
    Array.from({ length: 20 }, async (_, writer) => {
      const projectId = await create(ann, "projectCreate", { teamId, name: `${writer}.0` }, "project");
      for (const step of [1, 2, 3, 4, 5])
        await ann.mutate("projectRename", { projectId, name: `${writer}.${step}` });
    }),
  ).finally(() => (writing = false));

  const polled = [];
  for (let done = false; !done;) {
    const finished = !writing;
    const edges = await page(ann, { after: polled.at(-1)?.cursor ?? start, first: 7 });
    polled.push(...edges);
    done = finished && edges.length === 0;
  }
  await writers;
  expect(polled).toHaveLength(120);
  for (let writer = 0; writer < 20; writer++) {
    const own = names(polled).filter((name) => name.startsWith(`${writer}.`));
    expect(own).toEqual([0, 1, 2, 3, 4, 5].map((step) => `${writer}.${step}`));
  }
  expect(await heard).toEqual(polled);
  expect(await (await watch(ann, polled[9].cursor))(110)).toEqual(polled.slice(10));
});

test("gives only what the caller may see, and what the filters pass", async () => {
  const ann = await api.signUp("Ann");
  const { teamId, projectId } = await startProject(ann, "Seen");
  const guest = await join(api, ann, { projectId }, "VIEWER");
  const token = await tokenFor(api, ann, { access: "READ", projectId });
  const start = await endOf(ann);
  const next = await watch(guest);
  const hidden = await create(ann, "projectCreate", { teamId, name: "Hidden" }, "project");
  await ann.mutate("teamRename", { teamId, name: "Team" });
  await ann.mutate("projectRename", { projectId, name: "Still seen" });

  expect(names(await next(1))).toEqual(["Still seen"]);
  for (const client of [guest, token])
    expect(names(await page(client, { after: start }))).toEqual(["Still seen"]);
  expect(names(await page(ann, { projectId: hidden }))).toEqual(["Hidden"]);
  expect(names(await page(ann, { types: ["TEAM_UPDATED"] }))).toEqual(["Team"]);
  await expect(page(guest, { projectId: hidden })).rejects.toThrow("NOT_FOUND");
});

test("refuses a cursor that it never gave", async () => {
  const ann = await api.signUp("Ann");
  await expect(page(ann, { after: "12" })).rejects.toThrow("not from the event feed");
  await expect(watch(ann, "feed:999999999")).rejects.toThrow("past the end");
});
