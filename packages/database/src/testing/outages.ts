import { withConnection } from "../connection/connect.ts";
import { Cluster, clusterUrl, findPostmaster } from "../embedded/cluster.ts";
import { freePort } from "../embedded/free-port.ts";

export interface ExternalPostgres {
  url: string;
  /** Starts it again, at the same address. */
  start(): Promise<void>;
  stop(): Promise<void>;
}

/** A PostgreSQL that nothing watches, so that a test decides how long it stays away. */
export async function startExternalPostgres(folder: string): Promise<ExternalPostgres> {
  const cluster = await Cluster.open(folder, { durable: true });
  const port = await freePort();
  await cluster.start(port);
  return {
    url: await clusterUrl(folder, port),
    start: () => cluster.start(port),
    stop: () => cluster.stop(),
  };
}

/** `kill -9` for the PostgreSQL that a test started on `folder`, and for each of its processes. */
export async function killPostgres(folder: string): Promise<void> {
  const postmaster = await findPostmaster(folder);
  if (!postmaster) throw new Error(`No PostgreSQL is running on ${folder}.`);
  const { rows } = await withConnection(await clusterUrl(folder, postmaster.port), (client) =>
    client.query<{ pid: number }>("SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()"),
  );
  for (const { pid } of [postmaster, ...rows]) {
    try {
      process.kill(pid, "SIGKILL");
    } catch {
      // It saw the first one die, and has ended by itself.
    }
  }
}
