const CODES = new Set([
  // The network
  ...[
    "ECONNREFUSED",
    "ECONNRESET",
    "EPIPE",
    "ETIMEDOUT",
    "EHOSTUNREACH",
    "ENETUNREACH",
    "ENOTFOUND",
    "EAI_AGAIN",
  ],
  // PostgreSQL: a broken connection, too many connections, stopping, crashed, starting
  ...["08000", "08001", "08003", "08004", "08006", "53300", "57P01", "57P02", "57P03"],
  // Prisma and its driver adapter
  ...["P1001", "P1002", "P1008", "P1017", "P2024", "P2037"],
  ...["DatabaseNotReachable", "ConnectionClosed", "SocketTimeout", "TooManyConnections"],
]);

// These come with no code of their own.
const MESSAGES =
  /^(Connection terminated|Client has encountered a connection error|Client was closed|timeout exceeded when trying to connect|timeout expired|Query read timeout|Transaction API error: Unable to start a transaction)/m;

/** Whether an error from Prisma or `pg` means that the database is away or full, so that a retry may work. */
export function isDatabaseUnavailable(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  const field = (name: string): unknown => Reflect.get(error, name);
  return (
    ["code", "originalCode", "kind"].some((name) => CODES.has(String(field(name)))) ||
    MESSAGES.test(String(field("message"))) ||
    ["cause", "meta", "driverAdapterError"].some((name) => isDatabaseUnavailable(field(name)))
  );
}
