import { withConnection } from "../connection/connect.ts";
import { migrate } from "../migrations/migrate.ts";

/** Tries a migration on a site's real records: `undo` is the SQL that puts them back as they were before it. */
export async function rerunMigration(url: string, name: string, undo: string): Promise<void> {
  await withConnection(url, async (client) => {
    await client.query(undo);
    await client.query("DELETE FROM _prisma_migrations WHERE migration_name LIKE '%' || $1", [name]);
  });
  const applied = await migrate(url);
  if (applied.length !== 1) throw new Error(`No one migration is named ${name}.`);
}
