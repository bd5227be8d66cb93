import { setTimeout as sleep } from "node:timers/promises";
import { connect } from "../connection/connect.ts";
import { isDatabaseUnavailable } from "../connection/unavailable.ts";
import { Cluster, clusterUrl, findPostmaster } from "./cluster.ts";
import { freePort } from "./free-port.ts";

const WATCH_INTERVAL_MS = 1000;
const START_ATTEMPTS = 5;
const RECOVERY_LIMIT_MS = 600_000;

export interface PostgresOptions {
  /** False skips flushing to disk, for data that is about to be thrown away. */
  durable?: boolean;
  /** Hears each time that PostgreSQL was found dead, with the error if it could not be started again. */
  onRestart?: (error?: unknown) => void;
}

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

/**
 * Runs PostgreSQL on `folder`, on loopback, and starts it again whenever it dies. One that a killed
 * server left running is taken over. The caller must be the folder's only owner.
 */
export async function startPostgres(
  folder: string,
  options: PostgresOptions = {},
): Promise<EmbeddedPostgres> {
  const cluster = await Cluster.open(folder, { durable: options.durable ?? true });
  const port = await bringUp(cluster);
  const stopping = new AbortController();
  const watching = restartWhenDead(cluster, port, stopping.signal, options.onRestart);
  return {
    url: await clusterUrl(folder, port),
    async stop() {
      stopping.abort();
      await watching;
      await cluster.stop();
    },
  };
}

/** The address of the PostgreSQL that another process is running on `folder`, if there is one. */
export async function findRunningPostgres(folder: string): Promise<string | undefined> {
  const postmaster = await findPostmaster(folder);
  return postmaster && clusterUrl(folder, postmaster.port);
}

/** A start can fail for a moment: the port may be taken, or a killed server's children may still be ending. */
async function bringUp(cluster: Cluster): Promise<number> {
  const deadline = Date.now() + RECOVERY_LIMIT_MS;
  for (let failedStarts = 0; ; await sleep(WATCH_INTERVAL_MS)) {
    const running = await findPostmaster(cluster.folder);
    try {
      const port = running?.port ?? (await freePort());
      if (!running) await cluster.start(port);
      await (await connect(await clusterUrl(cluster.folder, port))).end();
      return port;
    } catch (error) {
      const recovering = running && isDatabaseUnavailable(error) && Date.now() < deadline;
      if (!recovering && ++failedStarts === START_ATTEMPTS) throw error;
    }
  }
}

async function restartWhenDead(
  cluster: Cluster,
  port: number,
  signal: AbortSignal,
  onRestart: PostgresOptions["onRestart"],
): Promise<void> {
  while (await sleep(WATCH_INTERVAL_MS, true, { signal }).catch(() => false)) {
    if (await findPostmaster(cluster.folder)) continue;
    await cluster.start(port).then(
      () => onRestart?.(),
      (error: unknown) => onRestart?.(error),
    );
  }
}
