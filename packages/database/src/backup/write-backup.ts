import { randomUUID } from "node:crypto";
import { createWriteStream, existsSync } from "node:fs";
import { access, constants, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import pg from "pg";
import { withConnection } from "../connection/connect.ts";
import { SetupError } from "../connection/setup-error.ts";
import { readHistory } from "../migrations/migrate.ts";
import { BACKUP_FORMAT, encodeLine } from "./backup-file.ts";
import { listTables, prepareToCopy, type Table } from "./catalog.ts";

const ROWS_PER_FETCH = 100;

export interface BackupOptions {
  signingKey: string;
  signal?: AbortSignal;
}

/**
 * Copies the database as it was at one instant, without holding up anyone who is writing to it. The
 * file appears only once it is whole. Returns the number of rows.
 */
export async function writeBackup(
  url: string,
  file: string,
  { signingKey, signal }: BackupOptions,
): Promise<number> {
  if (existsSync(file)) throw new SetupError(`${file} exists already; give the backup another name.`);
  await access(dirname(file), constants.W_OK);
  const partial = `${file}.${randomUUID().slice(0, 8)}.partial`;
  let totalRows = 0;

  async function* lines(client: pg.Client): AsyncIterable<string> {
    await prepareToCopy(client);
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    const migrations = await readHistory(client);
    if (migrations.length === 0) throw new SetupError("This database holds no Shorebook site to back up.");
    const tables = await listTables(client);
    // This lock holds up only a migration, which could otherwise rewrite a table before it is read.
    await client.query(
      `LOCK ${tables.map(({ name }) => pg.escapeIdentifier(name)).join()} IN ACCESS SHARE MODE`,
    );

    yield encodeLine({ format: BACKUP_FORMAT, createdAt: new Date().toISOString(), migrations, signingKey });
    for (const table of tables) {
      yield encodeLine({ table: table.name, columns: [...table.columns.keys()] });
      for await (const row of readRows(client, table)) {
        totalRows++;
        yield encodeLine(row);
      }
    }
    yield* (await readSequences(client)).map(encodeLine);
    yield encodeLine({ totalRows });
  }

  try {
    await withConnection(url, (client) =>
      pipeline(lines(client), createGzip(), createWriteStream(partial, { mode: 0o600, flush: true }), {
        signal,
      }),
    );
    await rename(partial, file);
    return totalRows;
  } finally {
    await rm(partial, { force: true });
  }
}

async function* readRows(client: pg.Client, { name, columns }: Table): AsyncIterable<(string | null)[]> {
  const asText = [...columns.keys()].map((column) => `${pg.escapeIdentifier(column)}::text`);
  await client.query(
    `DECLARE backup NO SCROLL CURSOR FOR SELECT ${asText.join()} FROM ${pg.escapeIdentifier(name)}`,
  );
  for (;;) {
    const { rows } = await client.query<(string | null)[]>({
      text: `FETCH ${ROWS_PER_FETCH} backup`,
      rowMode: "array",
    });
    if (rows.length === 0) break;
    yield* rows;
  }
  await client.query("CLOSE backup");
}

async function readSequences(client: pg.Client): Promise<{ sequence: string; value: string }[]> {
  const { rows } = await client.query<{ sequence: string; value: string }>(
    `SELECT sequencename AS sequence, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL`,
  );
  return rows;
}
