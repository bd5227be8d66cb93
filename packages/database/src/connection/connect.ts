import pg from "pg";
import { SetupError } from "./setup-error.ts";

const CONNECT_WITHIN_MS = 10_000;

/**
 * What the code assumes of a session, whatever the server, the database, the role or DATABASE_URL says. They
 * are statements because `options` in the URL would replace any that we sent, and PgBouncer refuses `options`.
 */
const SESSION_SETTINGS = [
  // Prisma writes times with no offset, and ignores the offset of those that it reads.
  "SET TimeZone = 'UTC'",
  // A change waits for a lock, and must then see what the last holder committed.
  "SET default_transaction_isolation = 'read committed'",
  // The text forms that the drivers parse and that backups hold, with every digit of a number.
  "SET DateStyle = ISO",
  "SET IntervalStyle = postgres",
  "SET extra_float_digits = 3",
  "SET bytea_output = hex",
].join("; ");

async function setUpSession(client: pg.ClientBase): Promise<void> {
  // A pooler accepts a connection before it has a server for it, so the wait may fall here.
  const statement = { text: SESSION_SETTINGS, query_timeout: CONNECT_WITHIN_MS };
  await client.query(statement);
}

function clientSettings(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: "shorebook",
    connectionTimeoutMillis: CONNECT_WITHIN_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** For every pool, a library's own included. It hands out no connection until that is set up. */
export function poolSettings(url: string): Pick<pg.PoolConfig, "connectionString" | "onConnect"> {
  return { ...clientSettings(url), onConnect: setUpSession };
}

/** A lost connection fails the query that is using it. Left unheard, its event would also end the process. */
export function ignoreLostConnection(): void {}

/** Opens one connection outside the pool, or explains in one sentence why it cannot. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client(clientSettings(url));
  client.on("error", ignoreLostConnection);
  try {
    await client.connect();
    await setUpSession(client);
    return client;
  } catch (cause) {
    await client.end();
    throw new SetupError(
      `Cannot reach the database at ${client.host}:${client.port} (${reasonFor(cause)}); check that it is running and that DATABASE_URL is right.`,
      { cause },
    );
  }
}

export async function withConnection<T>(url: string, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connect(url);
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}

function reasonFor(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const code = "code" in error ? error.code : undefined;
  if (code === "ECONNREFUSED") return "nothing answers there";
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return "no such host";
  if (/unsupported startup parameter/i.test(error.message)) {
    return `a pooler there answers "${error.message}", so take that parameter out of the address`;
  }
  return error.message;
}

/** Whether two open connections reach one session, as they do through a pooler that is not in session mode. */
export function sharesSessions(url: string): Promise<boolean> {
  const sessionOf = async (client: pg.Client): Promise<number | undefined> =>
    (await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid")).rows[0]?.pid;
  return withConnection(url, (one) =>
    withConnection(url, async (other) => (await sessionOf(one)) === (await sessionOf(other))),
  );
}
