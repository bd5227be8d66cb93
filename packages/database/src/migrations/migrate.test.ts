import { readFile } from "node:fs/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { diffSchemas, readSchema, snapshotFile } from "../authoring/diff-schemas.ts";
import { withConnection } from "../connection/connect.ts";
import { createTestDatabase, freePort } from "../testing/index.ts";
import { applyMigrations, beginMigrating, migrate } from "./migrate.ts";
import { readMigrations } from "./read-migrations.ts";

async function database(options?) {
  const created = await createTestDatabase(options);
  onTestFinished(() => created.close());
  return created;
}

describe("migrate", () => {
  it("runs each migration once when several processes start together", async () => {
    const { url, pool } = await database({ migrated: false });
    const names = (await readMigrations()).map(({ name }) => name);
    const runs = await Promise.all([migrate(url), migrate(url), migrate(url)]);
    expect(runs.flat()).toEqual(names);
    expect((await pool.query("SELECT FROM _prisma_migrations")).rowCount).toBe(names.length);
  });

  it("refuses a database from a newer version", async () => {
    const { url, pool } = await database();
    await pool.query(
      "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', 'x', '9999_later', now())",
    );
    await expect(migrate(url)).rejects.toThrow(/newer version of Shorebook \(it has migration 9999_later\)/);
  });

  it("refuses a migration that was edited after it ran", async () => {
    const { url, pool } = await database();
    await pool.query(
      "UPDATE _prisma_migrations SET checksum = 'other' WHERE migration_name = '0001_initial'",
    );
    await expect(migrate(url)).rejects.toThrow("Migration 0001_initial has changed");
  });

  it("leaves the database as it was when a migration fails", async () => {
    const { url, pool } = await database({ migrated: false });
    const attempt = withConnection(url, async (client) => {
      await beginMigrating(client);
      await applyMigrations(client, [
        { name: "1_good", sql: "CREATE TABLE good ()", checksum: "1" },
        { name: "2_bad", sql: "SELECT 1 / 0", checksum: "2" },
      ]);
    });
    await expect(attempt).rejects.toThrow("Migration 2_bad failed (division by zero)");
    expect((await pool.query("SELECT FROM pg_tables WHERE schemaname = 'public'")).rowCount).toBe(0);
  });

  it("names an unreachable database without its password", async () => {
    const port = await freePort();
    await expect(migrate(`postgresql://ann:hush@127.0.0.1:${port}/site`)).rejects.toMatchObject({
      message: `Cannot reach the database at 127.0.0.1:${port} (nothing answers there); check that it is running and that DATABASE_URL is right.`,
    });
  });
});

describe("the migrations and the Prisma schema", () => {
  // Triggers, checks and partial or expression indexes are left out: Prisma's schema cannot state them.
  const STRUCTURE = `
    SELECT concat_ws(' ', relname, attname, format_type(atttypid, atttypmod), attnotnull, pg_get_expr(adbin, adrelid)) AS line
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND attnum > 0 AND NOT attisdropped
    UNION ALL SELECT pg_get_indexdef(indexrelid) FROM pg_index JOIN pg_class ON pg_class.oid = indrelid
    WHERE relnamespace = 'public'::regnamespace AND indpred IS NULL AND indexprs IS NULL
    UNION ALL SELECT conname || ' ' || pg_get_constraintdef(oid) FROM pg_constraint
    WHERE connamespace = 'public'::regnamespace AND contype = 'f'
    UNION ALL SELECT enumtypid::regtype || ' ' || enumlabel FROM pg_enum
    ORDER BY 1`;

  async function structureOf({ pool }) {
    const lines = (await pool.query(STRUCTURE)).rows.map(({ line }) => line);
    return lines.filter((line) => !line.includes("_prisma_migrations"));
  }

  it("build the same tables", async () => {
    const fromSchema = await database({ migrated: false });
    await fromSchema.pool.query(await diffSchemas(undefined, await readSchema()));
    const expected = await structureOf(fromSchema);
    expect(expected).toContain("Revision hash text t");
    expect(await structureOf(await database())).toEqual(expected);
  });

  it("agree with the snapshot that the next migration starts from", async () => {
    const snapshot = await readFile(snapshotFile, "utf8");
    expect(await diffSchemas(snapshot, await readSchema())).toBeUndefined();
    expect(await diffSchemas(snapshot, `${snapshot}\nmodel Later {\n id Int @id\n}`)).toContain(
      'CREATE TABLE "Later"',
    );
  });
});
