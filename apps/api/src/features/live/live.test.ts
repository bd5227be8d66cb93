import { once } from "node:events";
import { connect, createServer } from "node:net";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { SITE } from "../../testing/fixtures.ts";
import { startTestServer } from "../../testing/test-server.ts";

let site;
let copy;
beforeAll(async () => {
  site = await startTestServer();
  copy = await site.startCopy();
});
afterAll(() => site.stop());

const CHANGES =
  "subscription ($designId: ID!) { designChanged(designId: $designId) { design { name } event { type } } }";
const PRESENCE = "subscription ($designId: ID!) { designPresence(designId: $designId) { name } }";

const until = (assertion) => vi.waitFor(assertion, { timeout: 60_000, interval: 20 });

function watch(client, query, variables) {
  const watching = { messages: [], ended: undefined };
  const sink = {
    next: ({ data }) => watching.messages.push(Object.values(data)[0]),
    error: (errors) => (watching.ended = errors),
    complete() {},
  };
  watching.stop = client.socket().subscribe({ query, variables }, sink);
  onTestFinished(watching.stop);
  return watching;
}

/** Ann is on one server copy, and her guest Bob on the other. */
async function startScene() {
  const [ann, bob] = [await site.signUp("Ann"), await site.signUp("Bob")];
  const { team } = await ann.mutate("teamCreate", { name: "Sample Engineers" }, "team { id }");
  const { project } = await ann.mutate(
    "projectCreate",
    { teamId: team.id, name: "Harbour Street" },
    "project { id }",
  );
  const { design } = await ann.mutate(
    "designCreate",
    { projectId: project.id, name: "One", document: SITE },
    "design { id }",
  );
  const { token } = await ann.mutate(
    "invitationCreate",
    { projectId: project.id, role: "REVIEWER" },
    "token",
  );
  await bob.mutate("invitationAccept", { token });
  const member = await site.prisma.membership.findFirstOrThrow({ where: { userId: bob.id } });
  const rename = (name) => ann.mutate("designRename", { designId: design.id, name });
  return {
    ann,
    bob: bob.with({}, copy.url),
    designId: design.id,
    projectId: project.id,
    memberId: member.id,
    rename,
  };
}

test("a change on one copy reaches a subscriber on another, after a first message to catch up by", async () => {
  const { bob, designId, rename } = await startScene();
  const { messages } = watch(bob, CHANGES, { designId });
  await until(() => expect(messages).toEqual([{ design: { name: "One" }, event: null }]));
  await rename("Two");
  await until(() =>
    expect(messages[1]).toEqual({ design: { name: "Two" }, event: { type: "DESIGN_UPDATED" } }),
  );
});

test("people see each other come and go across copies, once each, and a token only watches", async () => {
  const { ann, bob, designId } = await startScene();
  const { token } = await bob.mutate("apiTokenCreate", { name: "Sample script", access: "READ" }, "token");
  const watcher = watch(site.withToken(token), PRESENCE, { designId });
  const seen = (...names) =>
    until(() => expect(watcher.messages.at(-1)?.map(({ name }) => name)).toEqual(names));
  await seen();
  const tabs = [ann, bob, bob].map((person) => watch(person, PRESENCE, { designId }));
  await seen("Ann", "Bob");
  tabs[0].stop();
  tabs[1].stop();
  await seen("Bob");
  tabs[2].stop();
  await seen();
});

const CURSORS = `subscription ($designId: ID!, $field: String) {
  draftCursors(designId: $designId, field: $field) { field user { name } }
}`;

test("a designer's cursor is seen across copies while it lasts, and a reviewer has none", async () => {
  const { ann, bob, designId } = await startScene();
  const reviewer = watch(bob, CURSORS, { designId, field: "excavation.depth" });
  await until(() => expect(reviewer.messages).toEqual([[]]));
  const field = "loads.#road@north.from";
  const designer = watch(ann, CURSORS, { designId, field });
  await until(() => expect(reviewer.messages.at(-1)).toEqual([{ field, user: { name: "Ann" } }]));
  designer.stop();
  await until(() => expect(reviewer.messages.at(-1)).toEqual([]));
});

test.each(["", "x".repeat(701), "loads.\0"])(
  "a cursor in no possible field is refused: %#",
  async (field) => {
    const { ann, designId } = await startScene();
    const { errors } = (await ann.socket().iterate({ query: CURSORS, variables: { designId, field } }).next())
      .value;
    expect(errors[0].extensions.code).toBe("INVALID");
  },
);

test("someone whose server copy crashed is no longer shown", async () => {
  const { ann, bob, designId } = await startScene();
  const userId = (await bob.data("{ viewer { id } }")).viewer.id;
  await site.prisma.presence.create({
    data: { id: "presence_left", designId, userId, seenAt: new Date(Date.now() - 60_000) },
  });
  const { messages } = watch(ann, PRESENCE, { designId });
  await until(() => expect(messages).toEqual([[{ name: "Ann" }]]));
});

test("removing someone ends their subscriptions, and nothing later reaches them", async () => {
  const { ann, bob, designId, projectId, memberId, rename } = await startScene();
  const feed =
    'subscription ($projectId: ID) { eventAdded(projectId: $projectId, after: "feed:0") { node { summary } } }';
  const all = [
    watch(bob, CHANGES, { designId }),
    watch(bob, PRESENCE, { designId }),
    watch(bob, feed, { projectId }),
  ];
  await until(() => expect(all.every(({ messages }) => messages.length > 0)).toBe(true));
  await ann.mutate("memberRemove", { memberId });
  await rename("Secret");
  await until(() =>
    expect(all.map(({ ended }) => ended?.[0].extensions.code)).toEqual(Array(3).fill("NOT_FOUND")),
  );
  expect(JSON.stringify(all)).not.toContain("Secret");
  await until(async () => expect(await site.prisma.presence.count({ where: { designId } })).toBe(0));
});

test("revoking a token or signing out ends the subscriptions made with it", async () => {
  const { bob, designId } = await startScene();
  const { token, apiToken } = await bob.mutate(
    "apiTokenCreate",
    { name: "Sample script", access: "READ" },
    "token apiToken { id }",
  );
  const [script, page] = [site.withToken(token), bob].map((client) => watch(client, CHANGES, { designId }));
  await until(() => expect([script.messages.length, page.messages.length]).toEqual([1, 1]));
  await bob.mutate("apiTokenRevoke", { apiTokenId: apiToken.id });
  await until(() => expect(script.ended?.[0].extensions.code).toBe("UNAUTHENTICATED"));
  expect(page.ended).toBeUndefined();
  await bob.post("/api/auth/sign-out", {});
  await until(() => expect(page.ended?.[0].extensions.code).toBe("UNAUTHENTICATED"));
});

/** A way to the test database that can be cut and mended. */
async function startRelay(databaseUrl) {
  const target = new URL(databaseUrl);
  const relay = { up: true, refused: 0, sockets: [] };
  const server = createServer((near) => {
    if (!relay.up) {
      relay.refused++;
      return near.destroy();
    }
    const far = connect(Number(target.port), target.hostname);
    for (const socket of [near, far]) relay.sockets.push(socket.on("error", () => {}));
    near.pipe(far).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  relay.url = Object.assign(new URL(databaseUrl), { port: server.address().port }).href;
  return relay;
}

test("a subscription outlasts a loss of the database, and then gives what it missed", async () => {
  const { ann, designId, rename } = await startScene();
  const { token } = await ann.mutate("apiTokenCreate", { name: "Sample script", access: "READ" }, "token");
  const relay = await startRelay(site.services.database.url);
  const remote = await startTestServer({ databaseUrl: relay.url });
  onTestFinished(() => remote.stop());
  const watching = watch(remote.withToken(token), CHANGES, { designId });
  await until(() => expect(watching.messages).toHaveLength(1));

  relay.up = false;
  for (const socket of relay.sockets) socket.destroy();
  await until(() => expect(relay.refused).toBeGreaterThan(1));
  await rename("Two");
  await rename("Three");
  relay.up = true;
  await until(() => expect(watching.messages).toHaveLength(3));
  await rename("Four");
  await until(() =>
    expect(watching.messages.map(({ design }) => design.name)).toEqual(["One", "Three", "Three", "Four"]),
  );
  expect(watching.ended).toBeUndefined();
});
