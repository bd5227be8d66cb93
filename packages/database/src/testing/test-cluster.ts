import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { withConnection } from "../connection/connect.ts";
import { type EmbeddedPostgres, startPostgres } from "../embedded/start-postgres.ts";
import { migrate } from "../migrations/migrate.ts";

export const MIGRATED_TEMPLATE = "migrated";

/** Names the address that answers with the URL of the cluster that a whole test run shares. */
export const SHARED_CLUSTER_VARIABLE = "SHOREBOOK_TEST_CLUSTER";

export function databaseUrl(clusterUrl: string, name: string): string {
  return new URL(`/${name}`, clusterUrl).href;
}

/** Starts a throwaway PostgreSQL in a temporary folder; unless asked not to, with a migrated database to copy. */
export async function startTestCluster({ migrated = true } = {}): Promise<EmbeddedPostgres> {
  const folder = await mkdtemp(join(tmpdir(), "shorebook-test-"));
  const postgres = await startPostgres(join(folder, "postgres"), { durable: false });
  const stop = async (): Promise<void> => {
    await postgres.stop();
    await rm(folder, { recursive: true, force: true });
  };
  try {
    await withConnection(postgres.url, (client) => client.query(`CREATE DATABASE ${MIGRATED_TEMPLATE}`));
    if (migrated) await migrate(databaseUrl(postgres.url, MIGRATED_TEMPLATE));
  } catch (error) {
    await stop();
    throw error;
  }
  return { url: postgres.url, stop };
}
