import { type Problem, verifyRecords } from "@shorebook/audit";
import type { PrismaClient } from "@shorebook/database";
import { readTrail } from "./read-trail.ts";

export interface TrailVerification {
  /** The id of the project or team. */
  trailId: string;
  /** Undefined when all is intact. */
  problem: Problem | undefined;
  events: number;
  revisions: number;
  decisions: number;
  head: string;
}

/** Checks a project's or a team's chain, and its stored revisions and decisions against the chain. */
export async function verifyTrail(prisma: PrismaClient, trailId: string): Promise<TrailVerification> {
  const { end, events, revisions, decisions } = await readTrail(prisma, trailId);
  // Hashed where they lie, so that a project's revisions need not all pass through this process.
  const hashes = await prisma.$queryRaw<{ id: string; hash: string }[]>`
    SELECT id, encode(sha256(convert_to(text, 'UTF8')), 'hex') AS hash
    FROM "Revision" JOIN "RevisionContent" ON "revisionId" = id WHERE "projectId" = ${trailId}`;
  const textHashes = new Map(hashes.map(({ id, hash }) => [id, hash]));
  const problem = await verifyRecords({
    end,
    events,
    revisions: revisions.map((revision) => ({ ...revision, textHash: textHashes.get(revision.id) ?? "" })),
    decisions,
  });
  const counts = { events: end.length, revisions: revisions.length, decisions: decisions.length };
  return { trailId, problem, head: end.head, ...counts };
}

/** Verifies the trail of every team and project in a database, as after a restore. */
export async function verifyAllTrails(prisma: PrismaClient): Promise<TrailVerification[]> {
  const owners = [
    ...(await prisma.team.findMany({ select: { id: true } })),
    ...(await prisma.project.findMany({ select: { id: true } })),
  ];
  const verifications: TrailVerification[] = [];
  for (const { id } of owners) verifications.push(await verifyTrail(prisma, id));
  return verifications;
}
