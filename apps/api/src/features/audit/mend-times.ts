import { hashEvent } from "@shorebook/audit";
import { type AuditEvent, Prisma, type PrismaClient, type Transaction } from "@shorebook/database";
import { toTrailEvent } from "../../trail/stored-event.ts";

// A session in another zone than UTC stores each time off by that zone's offset. Neither the zone nor when it
// applied need be known, because the records hold proof of their own times.

const QUARTER_HOUR_MS = 15 * 60_000;

/** Every offset that a zone can have: whole quarter hours, up to 14 hours either way. */
const OFFSETS_MS = Array.from({ length: 113 }, (_, step) => (step - 56) * QUARTER_HOUR_MS);

const EVENTS_PER_BATCH = 500;
const PATIENTLY = { timeout: 600_000 };

export interface MendedTimes {
  events: number;
  /** Tokens, share links, invitations and the other records that are dated by their ids. */
  records: number;
}

/** Puts right the times that were stored in the wrong zone. It is safe on a running site, and to repeat. */
export async function mendTimes(prisma: PrismaClient): Promise<MendedTimes> {
  return { events: await mendEvents(prisma), records: await mendRecords(prisma) };
}

/** A quick look, at the site's first and last events alone. */
export async function hasShiftedTimes(prisma: PrismaClient): Promise<boolean> {
  const ends = [
    await prisma.auditEvent.findFirst({ orderBy: { id: "asc" } }),
    await prisma.auditEvent.findFirst({ orderBy: { id: "desc" } }),
  ];
  return ends.some((row) => row && provenTime(row));
}

/** The time that gives an event its hash, if it is another than the stored one. No hash is ever changed. */
function provenTime(row: AuditEvent): Date | undefined {
  const { hash, ...content } = toTrailEvent(row);
  const fits = (at: Date): boolean => hashEvent({ ...content, at: at.toISOString() }) === hash;
  if (fits(row.at)) return undefined;
  return OFFSETS_MS.map((offset) => new Date(row.at.getTime() - offset)).find(fits);
}

async function mendEvents(prisma: PrismaClient): Promise<number> {
  let [mended, after] = [0, ""];
  for (;;) {
    const where = { id: { gt: after } };
    const rows = await prisma.auditEvent.findMany({ where, orderBy: { id: "asc" }, take: EVENTS_PER_BATCH });
    const last = rows.at(-1);
    if (!last) return mended;
    const moves = rows.map((row) => ({ id: row.id, at: provenTime(row) })).filter(({ at }) => at);
    if (moves.length > 0) await prisma.$transaction((tx) => moveEvents(tx, JSON.stringify(moves)), PATIENTLY);
    mended += moves.length;
    after = last.id;
  }
}

/** Moves the revisions and decisions that took their time from the events, too. `moves` is JSON. */
async function moveEvents(tx: Transaction, moves: string): Promise<void> {
  // Others never see the guards off: the tables are locked until they are back on.
  const permanent = ["AuditEvent", "Revision", "ReviewDecision"];
  for (const table of permanent)
    await tx.$executeRawUnsafe(`ALTER TABLE "${table}" DISABLE TRIGGER permanent`);
  await tx.$executeRaw`
    WITH move AS (
      SELECT id, "designId", sequence, type, event.at AS stored, proven.at
      FROM json_to_recordset(${moves}::json) AS proven (id text, at timestamptz) JOIN "AuditEvent" event USING (id)
    ), revisions AS (
      UPDATE "Revision" SET "issuedAt" = at FROM move
      WHERE type = 'REVISION_CREATED' AND "Revision"."designId" = move."designId" AND "issuedAt" = stored
    ), decisions AS (
      UPDATE "ReviewDecision" SET "decidedAt" = at FROM move JOIN "Revision" revision USING ("designId")
      WHERE "revisionId" = revision.id AND "eventSequence" = sequence AND "decidedAt" = stored
    )
    UPDATE "AuditEvent" SET at = move.at FROM move WHERE "AuditEvent".id = move.id`;
  for (const table of permanent)
    await tx.$executeRawUnsafe(`ALTER TABLE "${table}" ENABLE ALWAYS TRIGGER permanent`);
}

const EXPIRING = ["ApiToken", "ShareLink", "Invitation"];
const LASTING = ["User", "Team", "Project", "Design", "Membership", "CommentThread", "Comment"];

/** An id begins with the time at which it was made (see `newId`), which shows how far off `createdAt` is. */
async function mendRecords(prisma: PrismaClient): Promise<number> {
  let mended = 0;
  for (const name of [...EXPIRING, ...LASTING]) {
    const table = Prisma.raw(`"${name}"`);
    const expiry = EXPIRING.includes(name) ? Prisma.sql`, "expiresAt" = "expiresAt" - shift` : Prisma.empty;
    mended += await prisma.$executeRaw`
      WITH error AS (
        SELECT id, "createdAt" AS stored, (extract(epoch FROM "createdAt") * 1000
          - ('x00' || substring(id FROM '_([0-9a-f]{14})'))::bit(64)::bigint / 1024) / ${QUARTER_HOUR_MS} AS quarters
        FROM ${table}
      ), move AS (
        SELECT id, stored, round(quarters)::integer * interval '15 minutes' AS shift FROM error
        WHERE abs(round(quarters)) BETWEEN 1 AND 56 AND abs(quarters - round(quarters)) < 0.1
      )
      UPDATE ${table} SET "createdAt" = stored - shift ${expiry}
      FROM move WHERE ${table}.id = move.id AND "createdAt" = stored`;
  }
  return mended;
}
