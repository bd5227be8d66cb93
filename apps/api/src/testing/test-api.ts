import { generateKeyPairSync } from "node:crypto";
import type { PrismaClient } from "@shorebook/database";
import { createTestDatabase } from "@shorebook/database/testing";
import { afterAll, beforeAll } from "vitest";
import { ANONYMOUS } from "../access/caller.ts";
import { newId } from "../platform/ids.ts";
import { DAY } from "../platform/input-rules.ts";
import { Live } from "../platform/live.ts";
import { createLogger } from "../platform/logger.ts";
import { NO_MAIL } from "../platform/mail-queue.ts";
import type { Services } from "../platform/services.ts";
import { readSettings } from "../platform/settings.ts";
import { createWorkerPool } from "../platform/worker-pool.ts";
import { Client } from "./client.ts";

/** The API's services on a database of their own. */
export class TestApi {
  #services: Services | undefined;
  #statements = 0;

  get services(): Services {
    if (!this.#services) throw new Error("The test API is used before it has started.");
    return this.#services;
  }

  get prisma(): PrismaClient {
    return this.services.database.prisma;
  }

  get anonymous(): Client {
    return new Client(this.services, ANONYMOUS);
  }

  async start(): Promise<void> {
    const database = await createTestDatabase();
    // Outside a transaction, each statement takes a connection of its own, whether or not Prisma sends it.
    database.pool.on("acquire", () => this.#statements++);
    const logger = createLogger("silent");
    this.#services = {
      settings: readSettings({}),
      database,
      logger,
      publicUrl: "https://shorebook.example.com",
      signingKey: generateKeyPairSync("ed25519").privateKey,
      mail: NO_MAIL,
      live: new Live(database.url, logger),
      workers: createWorkerPool({ threads: 1, file: new URL("../server/worker.ts", import.meta.url) }),
      signOnIssuer: async () => undefined,
    };
  }

  async stop(): Promise<void> {
    const { live, workers, database } = this.services;
    await Promise.all([live.close(), workers.stop()]);
    await database.close();
  }

  /** A new person, signed in. */
  async signUp(name: string): Promise<Client> {
    const [userId, sessionId] = [newId("user"), newId("session")];
    const session = { id: sessionId, token: sessionId, expiresAt: new Date(Date.now() + DAY) };
    await this.prisma.user.create({
      data: { id: userId, name, email: `${userId}@example.com`, sessions: { create: session } },
    });
    return new Client(this.services, { kind: "person", userId, sessionId });
  }

  /** How many SQL statements a read sends. */
  async countStatements(read: () => Promise<unknown>): Promise<number> {
    const before = this.#statements;
    await read();
    return this.#statements - before;
  }
}

/** A test API for the whole of a test file. */
export function useTestApi(): TestApi {
  const api = new TestApi();
  beforeAll(() => api.start());
  afterAll(() => api.stop());
  return api;
}
