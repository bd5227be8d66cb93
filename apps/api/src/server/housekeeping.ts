import type { PrismaClient } from "@shorebook/database";
import type { Services } from "../platform/services.ts";

const EVERY_MS = 10 * 60_000;

export async function deleteExpired(prisma: PrismaClient): Promise<void> {
  const now = new Date();
  await prisma.rateLimit.deleteMany({ where: { expire: { lt: now.getTime() } } });
  await prisma.session.deleteMany({ where: { expiresAt: { lt: now } } });
  await prisma.verification.deleteMany({ where: { expiresAt: { lt: now } } });
}

/** Clears out expired counts, sign-ins and reset links from time to time. Returns the function that stops it. */
export function keepHouse({ database, logger }: Services): () => void {
  const timer = setInterval(() => {
    deleteExpired(database.prisma).catch((err: unknown) => logger.warn({ err }, "housekeeping failed"));
  }, EVERY_MS);
  return () => clearInterval(timer);
}
