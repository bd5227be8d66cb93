import { mkdtemp, rm } from "node:fs/promises";
import { connect as dial, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { openBackup } from "../backup/backup-file.ts";
import { restoreBackup } from "../backup/restore-backup.ts";
import { writeBackup } from "../backup/write-backup.ts";
import { createTestDatabase, listenOnFreePort, setOddDefaults } from "../testing/index.ts";
import { sharesSessions, withConnection } from "./connect.ts";
import { createDatabase } from "./create-database.ts";

const MOMENT = new Date("2026-02-03T04:05:06.789Z");
const SESSION = `SELECT current_setting('TimeZone') AS zone, current_setting('transaction_isolation') AS isolation,
  current_setting('work_mem') AS memory, 0.1::float8 + 0.2 AS sum`;
const withOptions = (url, options) => (options ? `${url}?options=${encodeURIComponent(options)}` : url);
let odd;

beforeAll(async () => {
  odd = await createTestDatabase();
  await setOddDefaults(odd.url);
});
afterAll(() => odd.close());

function open(url) {
  const database = createDatabase(url);
  onTestFinished(() => database.close());
  return database;
}

describe.each([
  ["no options", "", "4MB"],
  ["options of the operator's", "-c work_mem=7MB", "7MB"],
  [
    "options against ours",
    "-c TimeZone=Asia/Kolkata -c default_transaction_isolation=serializable -c work_mem=7MB",
    "7MB",
  ],
])("on a database with other defaults, and %s", (name, options, memory) => {
  it("sets up each connection before its first statement", async () => {
    const url = withOptions(odd.url, options);
    const { pool, prisma } = open(url);
    const answers = await Promise.all([
      withConnection(url, async (client) => (await client.query(SESSION)).rows),
      pool.query(SESSION).then(({ rows }) => rows),
      prisma.$queryRawUnsafe(SESSION),
      prisma.$transaction((tx) => tx.$queryRawUnsafe(SESSION)),
    ]);
    const expected = { zone: "UTC", isolation: "read committed", memory, sum: 0.30000000000000004 };
    expect(answers.flat()).toEqual(Array(4).fill(expected));
  });

  it("stores the instant that it is given, and reads it back", async () => {
    const { pool, prisma } = open(withOptions(odd.url, options));
    const { createdAt } = await prisma.user.create({
      data: { id: name, name, email: name, createdAt: MOMENT },
    });
    const sql = `SELECT "createdAt", extract(epoch FROM "createdAt")::float8 AS seconds FROM "User" WHERE id = $1`;
    expect(createdAt).toEqual(MOMENT);
    expect((await pool.query(sql, [name])).rows).toEqual([{ createdAt: MOMENT, seconds: MOMENT / 1000 }]);
  });
});

it("backs up and restores between such databases", async () => {
  const folder = await mkdtemp(join(tmpdir(), "shorebook-backup-"));
  const target = await createTestDatabase({ migrated: false });
  onTestFinished(() => Promise.all([rm(folder, { recursive: true }), target.close()]));
  await setOddDefaults(target.url);
  const user = await odd.prisma.user.create({
    data: { id: "kept", name: "Kept", email: "kept", createdAt: MOMENT },
  });
  const file = join(folder, "site.backup");
  await writeBackup(withOptions(odd.url, "-c TimeZone=Asia/Kolkata"), file, { signingKey: "sample key" });
  await restoreBackup(withOptions(target.url, "-c DateStyle=German"), await openBackup(file));
  expect(await target.prisma.user.findUnique({ where: { id: "kept" } })).toEqual(user);
});

it("does not take a direct connection for a pooler's", async () => {
  expect(await sharesSessions(odd.url)).toBe(false);
});

it("opens a connection with no parameter that PgBouncer refuses", async () => {
  const address = new URL(odd.url);
  const { hostname, port } = address;
  const sent = [];
  const relay = createServer((socket) => {
    // After its length and the protocol's version, the first message is names and values, each ending in a zero.
    socket.once("data", (start) =>
      sent.push(
        start
          .toString("utf8", 8)
          .split("\0")
          .filter((word, index) => word && index % 2 === 0)
          .sort(),
      ),
    );
    pipeline(socket, dial(Number(port), hostname), socket, () => {});
  });
  address.port = await listenOnFreePort(relay);
  onTestFinished(() => relay.close());
  await withConnection(address.href, async () => {});
  await open(address.href).prisma.user.count();
  expect(sent).toEqual(Array(2).fill(["application_name", "client_encoding", "database", "user"]));
});
