import { randomBytes } from "node:crypto";
import { withConnection } from "../connection/connect.ts";
import { createDatabase, type Database, type DatabaseOptions } from "../connection/create-database.ts";
import type { EmbeddedPostgres } from "../embedded/start-postgres.ts";
import { databaseUrl, MIGRATED_TEMPLATE, SHARED_CLUSTER_VARIABLE, startTestCluster } from "./test-cluster.ts";

/** Closing it also deletes it. */
export type TestDatabase = Database;

/**
 * A new database, migrated unless asked otherwise. Under Vitest it is in the run's shared PostgreSQL;
 * elsewhere it has one to itself. DATABASE_URL and the data folder are never looked at.
 */
export async function createTestDatabase(
  options: DatabaseOptions & { migrated?: boolean } = {},
): Promise<TestDatabase> {
  const shared = process.env[SHARED_CLUSTER_VARIABLE];
  const cluster = await (shared ? joinSharedCluster(shared) : startTestCluster(options));
  const name = `test_${randomBytes(8).toString("hex")}`;
  const template = options.migrated === false ? "template0" : MIGRATED_TEMPLATE;
  await withConnection(cluster.url, (client) => client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`));

  const database = createDatabase(databaseUrl(cluster.url, name), options);
  return {
    ...database,
    async close() {
      await database.close();
      await withConnection(cluster.url, (client) => client.query(`DROP DATABASE ${name} WITH (FORCE)`));
      await cluster.stop();
    },
  };
}

async function joinSharedCluster(address: string): Promise<EmbeddedPostgres> {
  const response = await fetch(address);
  const text = await response.text();
  if (!response.ok) throw new Error(`The test database did not start. ${text}`);
  return { url: text, stop: () => Promise.resolve() };
}
