import { connect, createServer } from "node:net";
import { pipeline } from "node:stream";
import { createTestDatabase, listenOnFreePort } from "@shorebook/database/testing";
import { expect, onTestFinished, test } from "vitest";
import { StartError } from "../platform/settings.ts";
import { startTestServer } from "../testing/test-server.ts";

const patiently = { timeout: 60_000 };

async function start(options) {
  const site = await startTestServer(options);
  onTestFinished(() => site.stop());
  return site;
}

/** A database behind a loopback relay that the test can cut. */
async function databaseBehindRelay() {
  const database = await createTestDatabase();
  const url = new URL(database.url);
  const target = { host: url.hostname, port: Number(url.port) };
  const open = new Set();
  let away = false;
  const relay = createServer((socket) => {
    if (away) return socket.resetAndDestroy();
    open.add(socket);
    pipeline(socket, connect(target), socket, () => open.delete(socket));
  });
  url.port = String(await listenOnFreePort(relay));
  onTestFinished(async () => {
    relay.close();
    await database.close();
  });
  return {
    url: url.href,
    cut() {
      away = true;
      for (const socket of open) socket.destroy();
    },
    mend: () => (away = false),
  };
}

test("a busy port gets one sentence", async () => {
  const site = await start();
  const { port } = new URL(site.url);
  await expect(site.startCopy({ PORT: port })).rejects.toEqual(
    new StartError(`Port ${port} is in use; stop what is using it, or set PORT to another.`),
  );
});

test.each(["on", "off"])(
  "while the database is away every route says so, and all recover (rate limit %s)",
  async (SHOREBOOK_RATE_LIMIT) => {
    const database = await databaseBehindRelay();
    const site = await start({ databaseUrl: database.url, env: { SHOREBOOK_RATE_LIMIT } });
    const ann = await site.signUp();
    const account = { name: ann.name, email: ann.email, password: ann.password };

    database.cut();
    expect((await ann.fetch("/healthz")).status).toBe(503);
    const responses = [
      await ann.post("/graphql", { query: "{ viewer { id } }" }),
      await site.withToken("any").post("/graphql", { query: "{ viewer { id } }" }),
      await ann.post("/api/auth/sign-in/email", account),
      await ann.post("/api/auth/sign-up/email", { ...account, email: "new@example.com" }),
      await ann.post("/api/auth/reset-password", { token: "any", newPassword: ann.password }),
      await ann.post("/api/auth/sign-out", {}),
    ];
    for (const response of responses) {
      expect([response.status, response.headers.get("retry-after")], response.url).toEqual([503, "2"]);
      expect(await response.text()).toMatch(/"UNAVAILABLE"/);
    }

    const closings = [];
    const socket = ann.socket({
      retryAttempts: Infinity,
      retryWait: () => new Promise((resolve) => setTimeout(resolve, 50)),
      on: { closed: ({ code }) => closings.push(code) },
    });
    const answer = socket.iterate({ query: "{ viewer { id } }" }).next();
    await expect.poll(() => closings, patiently).toContain(1013);

    database.mend();
    expect((await answer).value.data.viewer.id).toBe(ann.id);
    expect((await ann.fetch("/healthz")).status).toBe(200);
    expect((await ann.data("{ viewer { id } }")).viewer.id).toBe(ann.id);
    expect(site.log.filter(({ level }) => level === "error")).toEqual([]);
  },
);

test("a stop lets running requests finish, sends sockets elsewhere and takes nothing new", async () => {
  const held = [];
  const site = await start({ pages: { handle: (_request, response) => void held.push(response) } });
  const ann = await site.signUp();
  const slow = ann.fetch("/slow");
  let connected = false;
  const subscription = ann
    .socket({ on: { connected: () => (connected = true) } })
    .iterate({ query: "subscription { eventAdded { cursor } }" })
    .next()
    .catch((ending) => ending);
  await expect.poll(() => connected && held.length, patiently).toBe(1);

  const stopped = site.stopServer();
  expect((await subscription).code).toBe(1001);
  await expect(ann.fetch("/healthz")).rejects.toThrow();
  held[0].end("finished");
  expect(await (await slow).text()).toBe("finished");
  await stopped;
});
