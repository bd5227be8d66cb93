import { createPrivateKey } from "node:crypto";
import { createDatabase, type DatabaseOptions } from "@shorebook/database";
import type { Logger } from "pino";
import { createAuth } from "../features/accounts/auth.ts";
import { authRouter } from "../features/accounts/auth-router.ts";
import { identifyWith } from "../features/accounts/identify.ts";
import { noteFirstIssuer } from "../features/accounts/sign-on-links.ts";
import { discoveredIssuer } from "../features/accounts/single-sign-on.ts";
import { downloadRoutes } from "../features/downloads/routes.ts";
import { Live } from "../platform/live.ts";
import { createLogger } from "../platform/logger.ts";
import { NO_MAIL, startMailQueue } from "../platform/mail-queue.ts";
import type { Services } from "../platform/services.ts";
import { publicUrlOf, type Settings } from "../platform/settings.ts";
import { createWorkerPool } from "../platform/worker-pool.ts";
import { createRateLimiter, NO_RATE_LIMIT } from "../toolkit/limits/rate-limiter.ts";
import { limitReplies } from "../toolkit/limits/reply-budget.ts";
import { createApp, type Pages } from "./app.ts";
import { contextThrough, createGate } from "./gate.ts";
import { serveGraphQL } from "./graphql-http.ts";
import { serveGraphQLOverSocket } from "./graphql-socket.ts";
import { keepHouse } from "./housekeeping.ts";
import { listen } from "./listen.ts";
import { schema as unlimitedSchema } from "./schema.ts";
import { routeUpgrades } from "./upgrade.ts";

export interface ServerOptions extends Pick<DatabaseOptions, "onQuery"> {
  settings: Settings;
  /** A database that has been migrated. */
  databaseUrl: string;
  /** What signs cookies, and the private Ed25519 key as PEM text. Copies of one site share both. */
  secrets: { authSecret: string; signingKey: string };
  pages?: Pages;
  logger?: Logger;
}

export interface RunningServer {
  /** Where this copy listens. Behind a proxy, that is not the site's public address. */
  url: string;
  services: Services;
  /** Lets running requests finish, then releases everything. */
  stop(): Promise<void>;
}

/** Under the ten seconds that Docker allows before it kills a container. */
const GRACE_MS = 8_000;

/** The build rewrites this address to the bundled worker's. */
const WORKER = new URL("./worker.ts", import.meta.url);

const schema = limitReplies(unlimitedSchema);

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const {
    settings,
    databaseUrl,
    secrets,
    pages,
    onQuery,
    logger = createLogger(settings.logLevel),
  } = options;
  const listener = await listen(settings);
  const { port } = listener;

  // Undone last to first, on a stop or on a start that fails half way.
  const undo: (() => unknown)[] = [];
  async function release(): Promise<void> {
    for (const step of undo.splice(0).reverse()) await step();
  }

  try {
    const onConnectionLost = (err: Error): void => logger.warn({ err }, "database connection lost");
    const database = createDatabase(databaseUrl, { poolSize: settings.poolSize, onConnectionLost, onQuery });
    const admissions = createDatabase(databaseUrl, { poolSize: 1, onConnectionLost });
    undo.push(database.close, admissions.close);

    const signingKey = createPrivateKey(secrets.signingKey);
    const { smtp, oidc } = settings;
    if (oidc) await noteFirstIssuer(database.prisma, oidc.issuer);
    const services: Services = {
      settings,
      database,
      publicUrl: publicUrlOf({ ...settings, port }),
      signingKey,
      logger,
      mail: smtp ? await startMailQueue({ smtp, database, signingKey, logger }) : NO_MAIL,
      live: new Live(databaseUrl, logger),
      workers: createWorkerPool({ threads: settings.workers, file: WORKER }),
      signOnIssuer: async () => (await discoveredIssuer(auth)) ?? oidc?.issuer,
    };
    undo.push(services.mail.stop, services.workers.stop, () => services.live.close(), keepHouse(services));

    const limiter = settings.rateLimit ? createRateLimiter(database.pool) : NO_RATE_LIMIT;
    const auth = createAuth(services, secrets.authSecret, admissions.prisma);
    const identify = identifyWith(auth, database);
    const gate = createGate(identify, limiter);
    const contextOf = contextThrough(gate, services);
    const overHttp = await serveGraphQL(schema, contextOf, logger);
    const overSocket = serveGraphQLOverSocket(schema, gate, services);
    undo.push(overHttp.stop);

    const app = createApp(services, {
      graphql: overHttp.handlers,
      accounts: authRouter({ auth, identify, limiter }, services),
      downloads: downloadRoutes(contextOf),
      pages,
    });
    listener.serve({ request: app, upgrade: routeUpgrades(settings, { app, graphql: overSocket, pages }) });

    async function stop(): Promise<void> {
      overSocket.stop();
      await listener.close(GRACE_MS);
      await release();
      logger.info("stopped");
    }
    let stopped: Promise<void> | undefined;
    return {
      url: publicUrlOf({ url: undefined, host: settings.host, port }),
      services,
      stop: () => (stopped ??= stop()),
    };
  } catch (error) {
    await listener.close(0);
    await release();
    throw error;
  }
}
