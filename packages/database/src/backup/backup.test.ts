import { mkdtemp, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { withConnection } from "../connection/connect.ts";
import { applyMigrations, beginMigrating, migrate } from "../migrations/migrate.ts";
import { readMigrations } from "../migrations/read-migrations.ts";
import { createTestDatabase } from "../testing/index.ts";
import { openBackup } from "./backup-file.ts";
import { restoreBackup } from "./restore-backup.ts";
import { writeBackup } from "./write-backup.ts";

const AWKWARD = [
  "",
  "null",
  'quote " \\ \\N',
  "line\nend\r\u2028\u2029\u0085",
  "φ′ 🏗",
  "{a,b}",
  "'); DROP TABLE x; --",
];
const options = { signingKey: "sample key" };
let folder, source, file;

async function emptyDatabase(migrated = false) {
  const database = await createTestDatabase({ migrated });
  onTestFinished(() => database.close());
  return database;
}

const restore = async (database, from = file) => restoreBackup(database.url, await openBackup(from));
const users = ({ prisma }) => prisma.user.findMany({ orderBy: { id: "asc" } });
const tableCount = async ({ pool }) =>
  (await pool.query("SELECT FROM pg_tables WHERE schemaname = 'public'")).rowCount;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), "shorebook-backup-"));
  source = await createTestDatabase();
  await source.prisma.user.createMany({
    data: Array.from({ length: 2500 }, (_, n) => ({
      id: `user_${n}`,
      name: AWKWARD[n % AWKWARD.length],
      email: `sample${n}@example.com`,
    })),
  });
  file = join(folder, "site.backup");
  await writeBackup(source.url, file, options);
});

afterAll(async () => {
  await source.close();
  await rm(folder, { recursive: true });
});

it("restores any text exactly, with the key, constraints and triggers in force", async () => {
  const target = await emptyDatabase();
  expect(await restore(target)).toBe(2500);
  expect(await users(target)).toEqual(await users(source));
  expect((await openBackup(file)).header.signingKey).toBe("sample key");
  const guards = `SELECT pg_get_constraintdef(oid), convalidated::text FROM pg_constraint WHERE contype = 'f'
    UNION ALL SELECT tgname, tgenabled::text FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1, 2`;
  expect((await target.pool.query(guards)).rows).toEqual((await source.pool.query(guards)).rows);
});

it.skipIf(process.platform === "win32")("is readable by its owner alone", async () => {
  expect((await stat(file)).mode & 0o777).toBe(0o600);
});

it("needs no superuser, and restores a site that was started but never used", async () => {
  const target = await emptyDatabase();
  const url = new URL(target.url);
  const role = url.pathname.slice(1);
  await target.pool.query(
    `CREATE ROLE ${role} LOGIN PASSWORD '${url.password}'; ALTER DATABASE ${role} OWNER TO ${role}`,
  );
  url.username = role;
  await migrate(url.href);
  await target.prisma.siteValue.create({ data: { name: "authSecret", value: "unused" } });
  await restore({ url: url.href });
  expect(await target.prisma.user.count()).toBe(2500);
  expect(await target.prisma.siteValue.count()).toBe(0);
});

it("brings an older version's backup up to date", async () => {
  const [old, target] = [await emptyDatabase(), await emptyDatabase()];
  const migrations = await readMigrations();
  await withConnection(old.url, async (client) => {
    await beginMigrating(client);
    await applyMigrations(client, migrations.slice(0, 1));
    await client.query("COMMIT");
  });
  await writeBackup(old.url, join(folder, "old.backup"), options);
  await restore(target, join(folder, "old.backup"));
  expect((await target.pool.query("SELECT FROM _prisma_migrations")).rowCount).toBe(migrations.length);
});

it("refuses to overwrite a site, another program's tables or an earlier backup", async () => {
  await expect(restore(source)).rejects.toThrow("already holds data");
  const foreign = await emptyDatabase();
  await foreign.pool.query("CREATE TABLE invoices (id int)");
  await expect(restore(foreign)).rejects.toThrow("already holds data");
  await expect(writeBackup(source.url, file, options)).rejects.toThrow("exists already");
});

const rewritten = (edit) => (bytes) => gzipSync(edit(gunzipSync(bytes).toString()));

it.each([
  ["cut short", (bytes) => bytes.subarray(0, -200), /damaged or cut short/],
  [
    "with a wrong checksum",
    (bytes) => bytes.map((byte, at) => (at === bytes.length - 6 ? ~byte : byte)),
    /damaged/,
  ],
  ["missing a row", rewritten((text) => text.replace(/^\["user_7".*\n/m, "")), /damaged/],
  ["that is empty", () => "", /not a Shorebook backup/],
  ["of another kind", () => '{"format":"shorebook.design/1"}', /not a Shorebook backup/],
  ["from a newer version", rewritten((text) => text.replace("0001_initial", "9999_later")), /newer version/],
  ["in a newer format", rewritten((text) => text.replace("backup/1", "backup/2")), /newer version/],
])("loads nothing from a file %s", async (_case, spoil, message) => {
  const spoiled = join(folder, "spoiled.backup");
  await writeFile(spoiled, spoil(await readFile(file)));
  const target = await emptyDatabase();
  await expect(restore(target, spoiled)).rejects.toThrow(message);
  expect(await tableCount(target)).toBe(0);
});

it("leaves no file behind when it is stopped", async () => {
  const stopped = writeBackup(source.url, join(folder, "stopped"), {
    ...options,
    signal: AbortSignal.abort(),
  });
  await expect(stopped).rejects.toThrow("aborted");
  expect((await readdir(folder)).filter((name) => name.startsWith("stopped"))).toEqual([]);
});
