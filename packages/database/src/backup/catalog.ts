import type pg from "pg";

export interface Table {
  name: string;
  /** The SQL type of each column, by name, in the table's order. */
  columns: Map<string, string>;
}

/** Every table of the site but the migration history. Asking PostgreSQL means that a new table is never missed. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<{ name: string; columns: [string, string][] }>(
    `SELECT relname AS name, json_agg(json_build_array(attname, format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
       AND relkind = 'r' AND relname <> '_prisma_migrations' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY relname ORDER BY relname`,
  );
  return rows.map(({ name, columns }) => ({ name, columns: new Map(columns) }));
}

/** Lets a large site take as long as it needs. */
export async function prepareToCopy(client: pg.Client): Promise<void> {
  await client.query("SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0");
}
