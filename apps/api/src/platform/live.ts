import { setTimeout as delay } from "node:timers/promises";
import { connect } from "@shorebook/database";
import type pg from "pg";
import type { Logger } from "pino";

/** Also named in the triggers that send the notifications. */
const CHANNEL = "shorebook";

/** How often subscribers look again unprompted, for what sends no notification: an expiry, or a crash. */
export const HEARTBEAT_MS = 15_000;

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 2_000;

/** Hears the id of what changed, or null when anything may have. */
export type Listener = (topic: string | null) => void;

/**
 * This server copy's one LISTEN connection. Notifications only wake subscribers, who then read from
 * their own cursors, so one that is lost while the database is away costs time and never an event.
 */
export class Live {
  readonly #databaseUrl: string;
  readonly #logger: Logger;
  readonly #listeners = new Set<Listener>();
  readonly #closing = new AbortController();
  #running: Promise<void> | undefined;

  constructor(databaseUrl: string, logger: Logger) {
    this.#databaseUrl = databaseUrl;
    this.#logger = logger;
  }

  /** Aborted when the server is stopping. */
  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  /** Connects on first use. Returns the function that stops listening. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    this.#running ??= this.#stayConnected();
    return () => this.#listeners.delete(listener);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    this.#tell(null);
    await this.#running;
  }

  #tell(topic: string | null): void {
    for (const listener of this.#listeners) listener(topic);
  }

  async #stayConnected(): Promise<void> {
    let retryMs = FIRST_RETRY_MS;
    while (!this.closing.aborted) {
      let client: pg.Client | undefined;
      try {
        client = await connect(this.#databaseUrl);
        await this.#relay(client, () => (retryMs = FIRST_RETRY_MS));
      } catch (error) {
        if (retryMs === FIRST_RETRY_MS) this.#logger.warn({ err: error }, "Live updates lost the database.");
      }
      await client?.end();
      await pause(retryMs, this.closing);
      retryMs = Math.min(2 * retryMs, LONGEST_RETRY_MS);
    }
  }

  /** Passes notifications on until the connection is lost or the server stops. */
  async #relay(client: pg.Client, onListening: () => void): Promise<void> {
    const lost = new AbortController();
    const over = (): void => lost.abort();
    client.on("end", over).on("error", over);
    client.on("notification", ({ payload }) => this.#tell(payload ?? null));
    this.closing.addEventListener("abort", over, { signal: lost.signal });
    // Repeated as a pulse: a connection that a network dropped in silence would otherwise seem merely quiet.
    const listen = { text: `LISTEN ${CHANNEL}`, query_timeout: HEARTBEAT_MS };
    try {
      while (!this.closing.aborted) {
        await client.query(listen);
        onListening();
        this.#tell(null);
        await pause(HEARTBEAT_MS, lost.signal);
      }
    } finally {
      over();
    }
  }
}

/** Waits, but no longer than until the signal. */
export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await delay(milliseconds, undefined, { signal }).catch(() => undefined);
}
