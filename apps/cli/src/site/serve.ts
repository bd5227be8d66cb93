import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { createLogger, hasShiftedTimes, listen, startServer } from "@shorebook/api";
import { readSettings, type Settings } from "@shorebook/api/settings";
import { migrate, SetupError, sharesSessions } from "@shorebook/database";
import { printFailure } from "../terminal/print-failure.ts";
import { dataFolder } from "./data-folder.ts";
import { limitMemory } from "./limit-memory.ts";
import type { Pages } from "./load-pages.ts";
import { ownDatabase } from "./open-database.ts";
import { ensureSigningKey, publicKeyOf, signingKeyFile } from "./signing-key.ts";
import { agreeOn, writeSiteValue } from "./site-values.ts";
import { whenAskedToStop } from "./stop-signal.ts";

type Logger = ReturnType<typeof createLogger>;

/** Running requests get 8 s. Only a database that has gone silent holds up a stop for longer than this. */
const STOP_LIMIT_MS = 20_000;

/** Runs the site until the process is asked to stop, then ends the process. */
export async function serve(loadPages: () => Promise<Pages>): Promise<never> {
  limitMemory();
  const stopping = whenAskedToStop();
  const settings = readSettings();
  const logger = createLogger(settings.logLevel);
  // Tried first: what holds the port may be the version before this one, whose database must not be migrated.
  await (await listen(settings)).close(0);
  const database = await ownDatabase(settings, {
    onRestart: (err) =>
      err
        ? logger.error({ err }, "PostgreSQL will not restart")
        : logger.warn("PostgreSQL died and was restarted"),
  });

  async function run(databaseUrl: string): Promise<void> {
    if (settings.databaseUrl && (await sharesSessions(databaseUrl))) {
      logger.warn(
        "DATABASE_URL leads to a pooler that is not in session mode, so requests and live updates will fail. Set pool_mode = session, or connect directly.",
      );
    }
    const migrations = await migrate(databaseUrl);
    if (migrations.length > 0) logger.info({ migrations }, "migrated the database");
    const secrets = await loadSecrets(settings, databaseUrl, logger);
    const server = await startServer({ settings, databaseUrl, secrets, logger, pages: await loadPages() });
    await writeSiteValue(databaseUrl, "publicUrl", server.services.publicUrl);
    if (await hasShiftedTimes(server.services.database.prisma)) {
      logger.warn(
        "Some times were stored in the wrong zone, so their audit trails do not verify. Run: shorebook mend-times",
      );
    }
    console.error(`Data folder: ${dataFolder(settings.dataDir)}`);
    console.log(`Shorebook is ready at ${server.url}`);
    await stopping;
    await server.stop();
  }

  async function giveUp(): Promise<never> {
    await stopping;
    await sleep(STOP_LIMIT_MS);
    throw new SetupError("Stopped without waiting any longer for the database.");
  }

  await Promise.race([run(database.url), giveUp()]).catch(printFailure);
  await database.close().catch(printFailure);
  // Next leaves timers running.
  process.exit();
}

async function loadSecrets(
  settings: Settings,
  databaseUrl: string,
  logger: Logger,
): Promise<{ authSecret: string; signingKey: string }> {
  const folder = dataFolder(settings.dataDir);
  const signingKey = await ensureSigningKey(folder);
  const publicKey = publicKeyOf(signingKey);
  if ((await agreeOn(databaseUrl, "publicKey", publicKey)) !== publicKey) {
    logger.warn(
      `${signingKeyFile(folder)} is not the key that this site began with, so exports from this copy will not verify against the site's public key. Replace it with the first copy's file.`,
    );
  }
  return {
    signingKey,
    authSecret: await agreeOn(databaseUrl, "authSecret", randomBytes(32).toString("base64url")),
  };
}
