import type { KeyObject } from "node:crypto";
import { keyFingerprint } from "@shorebook/audit";
import { type Database, poolSettings, type Transaction, withConnection } from "@shorebook/database";
import { createTransport } from "nodemailer";
import PgBoss from "pg-boss";
import type { Logger } from "pino";
import { z } from "zod";
import { createSeal } from "./mail-seal.ts";
import type { SmtpSettings } from "./settings.ts";

const letterSchema = z.object({ to: z.string(), subject: z.string(), text: z.string() });

/** Plain text only, so that nothing a user typed can become markup. */
export type Letter = z.infer<typeof letterSchema>;

export interface Mail {
  /** Whether SMTP is set. Without it, `enqueue` does nothing. */
  enabled: boolean;
  /** Queues a letter in the caller's transaction: it is sent if, and only if, that commits. */
  enqueue(tx: Transaction, letter: Letter): Promise<void>;
  stop(): Promise<void>;
}

export const NO_MAIL: Mail = { enabled: false, enqueue: async () => {}, stop: async () => {} };

const RETRY_SECONDS = 15;
const RETRY_DAYS = 14;

interface Options {
  smtp: SmtpSettings;
  database: Database;
  signingKey: KeyObject;
  logger: Logger;
}

/** A 5xx answer to the recipient or the message is final (RFC 5321, 4.2.1). Any other failure may be mended. */
const finalRefusal = z.object({ command: z.enum(["RCPT TO", "DATA"]), responseCode: z.number().min(500) });

export async function startMailQueue({ smtp, database, signingKey, logger }: Options): Promise<Mail> {
  const seal = createSeal(signingKey);
  // A copy that was given another key could not open these letters, so it must not take them.
  const queue = `mail-${keyFingerprint(signingKey).slice(0, 16)}`;
  const transport = createTransport({
    url: smtp.url,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 20_000,
  });
  const boss = new PgBoss({
    ...poolSettings(database.url),
    application_name: "shorebook mail",
    max: 2,
    schedule: false,
    maintenanceIntervalSeconds: 60,
  });
  boss.on("error", (err) => logger.warn({ err }, "mail queue interrupted"));

  // Copies that start together would otherwise race to create the queue's tables.
  await withConnection(database.url, async (client) => {
    await client.query("SELECT pg_advisory_lock(hashtext('shorebook mail queue'))");
    await boss.start();
    await boss.createQueue(queue);
  });

  async function deliver({ id, data }: PgBoss.Job<{ sealed: string }>): Promise<void> {
    try {
      const { to, subject, text } = letterSchema.parse(JSON.parse(await seal.open(data.sealed)));
      await transport.sendMail({
        from: smtp.from,
        to: { name: "", address: to },
        subject,
        text,
        // The same on every try, so that a mailbox can drop a letter sent twice across a crash.
        messageId: `<${id}@shorebook>`,
        headers: { "Auto-Submitted": "auto-generated" },
      });
      logger.info({ letter: id }, "mail sent");
    } catch (err) {
      if (finalRefusal.safeParse(err).success) return logger.error({ err, letter: id }, "mail refused");
      logger.warn({ err, letter: id }, "mail not sent; it will be tried again");
      await boss.fail(queue, id);
    }
  }

  await boss.work<{ sealed: string }>(queue, { batchSize: 5, pollingIntervalSeconds: 1 }, (jobs) =>
    Promise.all(jobs.map(deliver)),
  );

  return {
    enabled: true,
    async enqueue(tx, letter) {
      const sealed = await seal.close(JSON.stringify(letter));
      await boss.send(
        queue,
        { sealed },
        {
          db: { executeSql: async (sql, values) => ({ rows: await tx.$queryRawUnsafe(sql, ...values) }) },
          retryDelay: RETRY_SECONDS,
          retryLimit: (RETRY_DAYS * 86_400) / RETRY_SECONDS,
          retentionDays: RETRY_DAYS,
          expireInSeconds: 120,
        },
      );
    },
    async stop() {
      await boss
        .stop({ timeout: 5000 })
        .catch((err: unknown) => logger.warn({ err }, "mail queue interrupted"));
      transport.close();
    },
  };
}
