import { randomUUID } from "node:crypto";
import type pg from "pg";
import { withConnection } from "../connection/connect.ts";
import { SetupError } from "../connection/setup-error.ts";
import { type Migration, readMigrations } from "./read-migrations.ts";

// The lock and the history table are Prisma Migrate's own, so `prisma migrate deploy` stays usable.
const MIGRATION_LOCK = 72707369;
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

export type AppliedMigration = Pick<Migration, "name" | "checksum">;

/** Brings a database up to this version, all or nothing. Returns the names of the migrations that it ran. */
export async function migrate(url: string): Promise<string[]> {
  const migrations = await readMigrations();
  return withConnection(url, async (client) => {
    await beginMigrating(client);
    const applied = await applyMigrations(client, migrations);
    await client.query("COMMIT");
    return applied;
  });
}

/** Opens a transaction once no other process is migrating or restoring. */
export async function beginMigrating(client: pg.Client): Promise<void> {
  await client.query("BEGIN ISOLATION LEVEL READ COMMITTED");
  await client.query("SELECT pg_advisory_xact_lock($1)", [MIGRATION_LOCK]);
}

/** Runs those of `migrations` that the database lacks, in the transaction of `beginMigrating`. */
export async function applyMigrations(client: pg.Client, migrations: Migration[]): Promise<string[]> {
  await requireUtf8(client);
  await client.query(CREATE_HISTORY);
  const pending = pendingMigrations(migrations, await readHistory(client), "database");
  for (const { name, sql, checksum } of pending) {
    await client.query(sql).catch((cause: Error) => {
      throw new SetupError(`Migration ${name} failed (${cause.message}); the database is unchanged.`, {
        cause,
      });
    });
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
  }
  return pending.map(({ name }) => name);
}

export async function readHistory(client: pg.Client): Promise<AppliedMigration[]> {
  if (!(await client.query("SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL")).rowCount) return [];
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name COLLATE "C"`,
  );
  return rows;
}

/** The migrations still to run. Refuses a history that this version cannot have written. */
export function pendingMigrations(
  known: Migration[],
  history: AppliedMigration[],
  holder: "database" | "backup",
): Migration[] {
  for (const { name, checksum } of history) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) {
      throw new SetupError(
        `This ${holder} comes from a newer version of Shorebook (it has migration ${name}); upgrade Shorebook to use it.`,
      );
    }
    if (migration.checksum !== checksum) {
      throw new SetupError(
        `Migration ${name} has changed since it was applied to this ${holder}; use the version of Shorebook that applied it.`,
      );
    }
  }
  return known.filter(({ name }) => !history.some((applied) => applied.name === name));
}

/** Hashes are taken over UTF-8 text, which another encoding would refuse or alter. */
async function requireUtf8(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>("SHOW server_encoding");
  const encoding = rows[0]?.server_encoding;
  if (encoding !== "UTF8") {
    throw new SetupError(`The database's encoding is ${encoding}; create it with ENCODING 'UTF8'.`);
  }
}
