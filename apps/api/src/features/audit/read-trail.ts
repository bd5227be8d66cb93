import {
  type ExportedDecision,
  type ExportedRevision,
  FIRST_PREVIOUS_HASH,
  type TrailEnd,
  type TrailEvent,
} from "@shorebook/audit";
import type { PrismaClient, Transaction } from "@shorebook/database";
import { toTrailEvent } from "../../trail/stored-event.ts";

const EVENTS_AT_ONCE = 500;

export interface TrailRecords {
  end: TrailEnd;
  events: AsyncIterable<TrailEvent>;
  revisions: Omit<ExportedRevision, "text">[];
  decisions: ExportedDecision[];
}

async function* readEvents(prisma: PrismaClient, trailId: string, last: number): AsyncGenerator<TrailEvent> {
  let after: number | undefined;
  do {
    const rows = await prisma.auditEvent.findMany({
      where: { trailId, sequence: { gt: after, lte: last } },
      orderBy: { sequence: "asc" },
      take: EVENTS_AT_ONCE,
    });
    yield* rows.map(toTrailEvent);
    after = rows[EVENTS_AT_ONCE - 1]?.sequence;
  } while (after !== undefined);
}

async function readRevisions(tx: Transaction, projectId: string): Promise<TrailRecords["revisions"]> {
  const rows = await tx.revision.findMany({
    where: { projectId },
    include: { state: true },
    orderBy: [{ designId: "asc" }, { number: "asc" }],
  });
  return rows.map(({ id, designId, number, message, issuedById, issuedAt, state, hash }) => ({
    id,
    designId,
    number,
    message,
    issuedById,
    issuedAt: issuedAt.toISOString(),
    status: state?.status ?? "",
    hash,
  }));
}

async function readDecisions(tx: Transaction, projectId: string): Promise<ExportedDecision[]> {
  const rows = await tx.reviewDecision.findMany({
    where: { revision: { projectId } },
    orderBy: { eventSequence: "asc" },
  });
  return rows.map(({ reviewerId, reviewerName, decidedAt, eventSequence, ...decision }) => ({
    ...decision,
    reviewer: { id: reviewerId, name: reviewerName },
    decidedAt: decidedAt.toISOString(),
  }));
}

/**
 * A trail and what it vouches for, as of one moment while others go on writing. Only the lists are
 * read in the snapshot: events never change, so they can follow at leisure without holding a connection.
 */
export function readTrail(prisma: PrismaClient, trailId: string): Promise<TrailRecords> {
  return prisma.$transaction(
    async (tx) => {
      const end = await tx.auditTrail.findUnique({ where: { id: trailId } });
      const { _max } = await tx.auditEvent.aggregate({ where: { trailId }, _max: { sequence: true } });
      return {
        end: end ?? { id: trailId, length: 0, head: FIRST_PREVIOUS_HASH },
        events: readEvents(prisma, trailId, _max.sequence ?? 0),
        revisions: await readRevisions(tx, trailId),
        decisions: await readDecisions(tx, trailId),
      };
    },
    { isolationLevel: "RepeatableRead" },
  );
}
