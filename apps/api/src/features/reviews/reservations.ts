import type { Transaction } from "@shorebook/database";

/** For each revision, what stands against approving it: checks that fail or were not made, and open threads. */
export async function findReservations(database: Transaction, revisionIds: string[]): Promise<string[][]> {
  const checks = await database.revisionCheck.findMany({
    where: { revisionId: { in: revisionIds }, status: { not: "PASS" } },
    orderBy: [{ status: "asc" }, { position: "asc" }],
  });
  const threads = await findOpenThreads(database, revisionIds);
  const reservations = [
    ...checks.map(({ revisionId, status, title }) => ({
      revisionId,
      text: `${status === "FAIL" ? "Failing check" : "Not checked"}: ${title}`,
    })),
    ...threads.map(({ revisionId, subjectName }) => ({ revisionId, text: `Open thread: ${subjectName}` })),
  ];
  return revisionIds.map((id) =>
    reservations.filter(({ revisionId }) => revisionId === id).map(({ text }) => text),
  );
}

/** A thread that is open bears on the revision where it began and on all later ones. */
export function findOpenThreads(
  database: Transaction,
  revisionIds: string[],
): Promise<{ revisionId: string; subjectName: string }[]> {
  return database.$queryRaw`
    SELECT revision.id AS "revisionId", thread."subjectName"
    FROM "Revision" revision
    JOIN "CommentThread" thread ON thread."designId" = revision."designId" AND thread."resolvedAt" IS NULL
    JOIN "Revision" origin ON origin.id = thread."revisionId" AND origin.number <= revision.number
    WHERE revision.id = ANY(${revisionIds})
    ORDER BY thread."eventSequence"`;
}
