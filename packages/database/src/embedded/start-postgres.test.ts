import { cp, mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { withConnection } from "../connection/connect.ts";
import { createDatabase } from "../connection/create-database.ts";
import { isDatabaseUnavailable } from "../connection/unavailable.ts";
import { findPostmaster } from "./cluster.ts";
import { handOver } from "./postgres-user.ts";
import { findRunningPostgres, startPostgres } from "./start-postgres.ts";

let scratch, folder;
const ask = async (url, sql) => (await withConnection(url, (client) => client.query(sql))).rows;

async function running(at, use) {
  const postgres = await startPostgres(at);
  await use(postgres.url).finally(() => postgres.stop());
}

beforeAll(async () => {
  // Only its owner may enter a temporary folder, as with root's home.
  scratch = await mkdtemp(join(tmpdir(), "shorebook test "));
  folder = join(scratch, "postgres");
  await running(folder, (url) => ask(url, "CREATE TABLE kept AS SELECT 'here' AS word"));
});
afterAll(() => rm(scratch, { recursive: true }));

it("flushes commits to disk, listens on loopback only and wants its password", () =>
  running(folder, async (url) => {
    const names = "'fsync', 'full_page_writes', 'listen_addresses', 'synchronous_commit'";
    const settings = await ask(url, `SELECT setting FROM pg_settings WHERE name IN (${names}) ORDER BY name`);
    expect(settings.map(({ setting }) => setting)).toEqual(["on", "on", "127.0.0.1", "on"]);
    await expect(ask(url.replace("@", "wrong@"), "SELECT")).rejects.toThrow("password authentication failed");
  }));

it("comes back at the same address after it is killed, and the pool finds it again", () =>
  running(folder, async (url) => {
    const database = createDatabase(url);
    const read = () => database.prisma.$queryRaw`SELECT word FROM kept`;
    await read();
    const killed = await findPostmaster(folder);
    const interrupted = database.prisma.$transaction(async (tx) => {
      const [{ pid }] = await tx.$queryRaw`SELECT pg_backend_pid() AS pid`;
      for (const victim of [killed.pid, pid]) process.kill(victim, "SIGKILL");
      await tx.$executeRaw`DELETE FROM kept`;
    });
    await expect(interrupted).rejects.toSatisfy(isDatabaseUnavailable);
    await expect.poll(read, { timeout: 60_000 }).toEqual([{ word: "here" }]);
    expect((await findPostmaster(folder)).pid).not.toBe(killed.pid);
    await expect(database.prisma.$queryRaw`SELECT 1 / 0`).rejects.not.toSatisfy(isDatabaseUnavailable);
    await database.close();
  }));

it.runIf(process.platform === "linux")(
  "starts when its old process id now belongs to another program",
  async () => {
    await writeFile(join(folder, "postmaster.pid"), `${process.pid}\n${folder}\n0\n1\n`);
    expect(await findRunningPostgres(folder)).toBeUndefined();
    await running(folder, async (url) => expect(await ask(url, "TABLE kept")).toEqual([{ word: "here" }]));
  },
);

it("refuses the data of another major version, and says how to move it", async () => {
  const old = join(scratch, "old");
  await cp(join(folder, "PG_VERSION"), join(old, "PG_VERSION"));
  await writeFile(join(old, "PG_VERSION"), "12\n");
  await expect(startPostgres(old)).rejects.toThrow(/is from PostgreSQL 12 .* take a backup/);
});

it.runIf(process.getuid?.() === 0)(
  "leaves an ordinary user's data with that user when root opens it",
  async () => {
    await handOver(folder, { uid: 4321, gid: 4321 });
    await running(folder, (url) => ask(url, "TABLE kept"));
    expect((await stat(join(folder, "global/pg_control"))).uid).toBe(4321);
  },
);
