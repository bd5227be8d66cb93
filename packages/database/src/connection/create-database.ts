import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { type Prisma, PrismaClient } from "../../generated/prisma/client.ts";
import { ignoreLostConnection, poolSettings } from "./connect.ts";

export type Transaction = Prisma.TransactionClient;

export interface DatabaseOptions {
  /** The most connections that this process holds at once. */
  poolSize?: number;
  /** Hears of an idle connection that was lost. The pool opens another when it next needs one. */
  onConnectionLost?: (error: Error) => void;
  /** Hears the text of every statement that Prisma sends. */
  onQuery?: (sql: string) => void;
}

export interface Database {
  url: string;
  prisma: PrismaClient;
  /** The pool under `prisma`, for libraries that speak to `pg` themselves. */
  pool: pg.Pool;
  close(): Promise<void>;
}

export function createDatabase(url: string, options: DatabaseOptions = {}): Database {
  const { poolSize = 10, onConnectionLost = ignoreLostConnection, onQuery } = options;
  const pool = new pg.Pool({ ...poolSettings(url), max: poolSize, idleTimeoutMillis: 60_000 });
  pool.on("error", onConnectionLost);
  pool.on("connect", (client) => client.on("error", ignoreLostConnection));

  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool),
    log: onQuery ? [{ level: "query", emit: "event" }] : [],
    // Changes to one project wait their turn for its audit chain, which can outlast Prisma's 2 s and 5 s.
    transactionOptions: { maxWait: 15_000, timeout: 60_000 },
  });
  if (onQuery) prisma.$on("query", (event) => onQuery(event.query));

  return {
    url,
    prisma,
    pool,
    async close() {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}
