import { generateKeyPairSync, randomBytes } from "node:crypto";
import type { PrismaClient } from "@shorebook/database";
import { createTestDatabase } from "@shorebook/database/testing";
import type { Client as SocketClient } from "graphql-ws";
import { z } from "zod";
import { createLogger } from "../platform/logger.ts";
import { readSettings } from "../platform/settings.ts";
import { type RunningServer, type ServerOptions, startServer } from "../server/start-server.ts";
import { TestClient } from "./test-client.ts";

export { type Reply, TestClient } from "./test-client.ts";
export { createProject, createToken, issueDesign } from "./test-records.ts";

export interface TestServerOptions extends Partial<
  Pick<ServerOptions, "databaseUrl" | "pages" | "onQuery" | "secrets">
> {
  /** Settings, over the tests' own: any free port, open sign-up and no rate limit. */
  env?: Record<string, string>;
}

export type TestPerson = TestClient & { id: string; name: string; email: string; password: string };

export interface TestServer extends RunningServer {
  prisma: PrismaClient;
  /** Every line logged so far. */
  log: Record<string, unknown>[];
  /** A new client with no cookies, each time it is read. */
  readonly anonymous: TestClient;
  withToken(secret: string): TestClient;
  signUp(name?: string, fields?: { email?: string; invitationToken?: string }): Promise<TestPerson>;
  /** Stops this server as a signal would, leaving its clients, copies and database as they are. */
  stopServer(): Promise<void>;
  /** Another server on the same database and secrets. It stops with this one. */
  startCopy(env?: Record<string, string>): Promise<TestServer>;
}

export function newSecrets(): ServerOptions["secrets"] {
  const { privateKey } = generateKeyPairSync("ed25519");
  return {
    authSecret: randomBytes(32).toString("base64url"),
    signingKey: privateKey.export({ type: "pkcs8", format: "pem" }).toString(),
  };
}

const signedUp = z.object({ user: z.object({ id: z.string() }) });

/** The real server on loopback, on a new database unless given one. The shell's settings never reach it. */
export async function startTestServer(options: TestServerOptions = {}): Promise<TestServer> {
  const { env, secrets = newSecrets() } = options;
  const settings = readSettings({ PORT: "0", SHOREBOOK_SIGNUP: "open", SHOREBOOK_RATE_LIMIT: "off", ...env });
  const database = options.databaseUrl
    ? { url: options.databaseUrl, close: async () => {} }
    : await createTestDatabase();
  const log: Record<string, unknown>[] = [];
  const logger = createLogger(settings.logLevel, {
    write(line) {
      const entry = JSON.parse(line);
      log.push(entry);
      // The reply hides the cause of an unexpected error, and whoever reads a failed test needs it.
      if (entry.level === "error") console.error(entry);
    },
  });
  const server = await startServer({
    ...options,
    settings,
    databaseUrl: database.url,
    secrets,
    logger,
  }).catch(async (error: unknown) => {
    await database.close();
    throw error;
  });
  const sockets: SocketClient[] = [];
  const copies: TestServer[] = [];
  const client = (headers?: Record<string, string>): TestClient =>
    new TestClient(server.url, headers, sockets);

  return {
    ...server,
    prisma: server.services.database.prisma,
    log,
    get anonymous() {
      return client();
    },
    withToken: (secret) => client({ authorization: `Bearer ${secret}` }),
    async signUp(name = "Sample Designer", fields = {}) {
      const email = `person-${randomBytes(6).toString("hex")}@example.com`;
      const account = { name, email, password: "a sample password", ...fields };
      const person = client();
      const response = await person.post("/api/auth/sign-up/email", account);
      if (!response.ok) throw new Error(`Signing up answered ${response.status}: ${await response.text()}`);
      return Object.assign(person, account, signedUp.parse(await response.json()).user);
    },
    stopServer: server.stop,
    async startCopy(more) {
      const copy = await startTestServer({ env: { ...env, ...more }, databaseUrl: database.url, secrets });
      copies.push(copy);
      return copy;
    },
    async stop() {
      await Promise.allSettled(sockets.map(async (socket) => socket.dispose()));
      await Promise.all([server, ...copies].map((each) => each.stop()));
      await database.close();
    },
  };
}
