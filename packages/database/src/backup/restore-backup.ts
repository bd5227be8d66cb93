import pg from "pg";
import { withConnection } from "../connection/connect.ts";
import { SetupError } from "../connection/setup-error.ts";
import { applyMigrations, beginMigrating, pendingMigrations, readHistory } from "../migrations/migrate.ts";
import { readMigrations } from "../migrations/read-migrations.ts";
import type { Backup } from "./backup-file.ts";
import { listTables, prepareToCopy, type Table } from "./catalog.ts";
import { RowWriter } from "./row-writer.ts";

export interface RestoreOptions {
  /** Runs once the database is known to be empty, and may refuse by throwing. */
  beforeLoading?: () => Promise<void>;
  signal?: AbortSignal;
}

/**
 * Loads a backup into an empty database, all or nothing. The tables are built as they were when the
 * backup was taken, filled, and then migrated like any other site's. Returns the number of rows.
 */
export async function restoreBackup(
  url: string,
  backup: Backup,
  options: RestoreOptions = {},
): Promise<number> {
  const migrations = await readMigrations();
  const later = pendingMigrations(migrations, backup.header.migrations, "backup");
  const atBackup = migrations.filter((migration) => !later.includes(migration));

  return withConnection(url, async (client) => {
    await prepareToCopy(client);
    await beginMigrating(client);
    await requireEmpty(client, atBackup.length);
    await options.beforeLoading?.();
    await applyMigrations(client, atBackup);
    const tables = await listTables(client);
    const rows = await withoutConstraints(client, tables, () => load(client, tables, backup, options.signal));
    await applyMigrations(client, migrations);
    await client.query("COMMIT");
    await client.query(
      `ANALYZE ${(await listTables(client)).map(({ name }) => pg.escapeIdentifier(name)).join()}`,
    );
    return rows;
  });
}

/** A site that was started but that nobody has signed up to counts as empty: every record begins with a user. */
async function requireEmpty(client: pg.Client, migrationsAtBackup: number): Promise<void> {
  if ((await listTables(client)).length === 0) return;
  const history = await readHistory(client);
  if (history.length === 0 || (await client.query(`SELECT FROM "User" LIMIT 1`)).rowCount) {
    throw new SetupError(
      "This database already holds data, and a restore never overwrites any; set SHOREBOOK_DATA_DIR to a new folder or DATABASE_URL to an empty database.",
    );
  }
  if (history.length > migrationsAtBackup) {
    throw new SetupError(
      "This database was set up by a later version than the backup's; restore into a new data folder or database before starting the server on it.",
    );
  }
}

/**
 * Tables refer to each other in circles, and triggers would repeat work that the rows already show, so
 * both are set aside. Putting the foreign keys back checks every row. None of this needs a superuser.
 */
async function withoutConstraints<T>(client: pg.Client, tables: Table[], work: () => Promise<T>): Promise<T> {
  const names = tables.map(({ name }) => pg.escapeIdentifier(name));
  const { rows: steps } = await client.query<{ setAside: string; putBack: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS "setAside",
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS "putBack"
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY($1::regclass[])
     UNION ALL
     SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname),
            format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass, CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname)
     FROM pg_trigger WHERE NOT tgisinternal AND tgenabled IN ('O', 'A') AND tgrelid = ANY($1::regclass[])`,
    [names],
  );
  for (const { setAside } of steps) await client.query(setAside);
  const result = await work();
  for (const { putBack } of steps) await client.query(putBack);
  return result;
}

async function load(
  client: pg.Client,
  tables: Table[],
  backup: Backup,
  signal?: AbortSignal,
): Promise<number> {
  let writer: RowWriter | undefined;
  let rows = 0;
  for await (const entry of backup.entries) {
    signal?.throwIfAborted();
    if (Array.isArray(entry)) {
      if (!writer) throw new SetupError("The backup has a row before its first table; nothing was restored.");
      await writer.add(entry);
      rows++;
    } else if ("table" in entry) {
      await writer?.flush();
      const table = tables.find(({ name }) => name === entry.table);
      if (!table) {
        throw new SetupError(
          `The backup has a table, ${entry.table}, that is not Shorebook's; nothing was restored.`,
        );
      }
      await client.query(`DELETE FROM ${pg.escapeIdentifier(table.name)}`);
      writer = new RowWriter(client, table, entry.columns);
    } else {
      await client.query("SELECT setval(quote_ident($1), $2)", [entry.sequence, entry.value]);
    }
  }
  await writer?.flush();
  return rows;
}
