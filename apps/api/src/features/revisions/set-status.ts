import type { Revision, RevisionBasis, RevisionStatus, Transaction } from "@shorebook/database";
import { APPROVALS } from "./approvals.ts";

/** Sets a revision's status, and keeps its design's latest approved revision in step. */
export async function setRevisionStatus(
  tx: Transaction,
  { id, designId }: Pick<Revision, "id" | "designId">,
  status: RevisionStatus,
): Promise<void> {
  await tx.revisionState.update({ where: { revisionId: id }, data: { status } });
  const approved = await tx.revision.findFirst({
    where: { designId, state: { status: { in: APPROVALS } } },
    orderBy: { number: "desc" },
  });
  await setCurrentRevision(tx, designId, "LATEST_APPROVED", approved?.id ?? null);
}

/** A failure with no utilization, as when no equilibrium exists, outranks every number. */
export const UNMEASURED_FAILURE = 1e300;
const UNMEASURED = -1;

/** Points a design at its latest, or latest approved, revision, and makes that one's checks searchable. */
export async function setCurrentRevision(
  tx: Transaction,
  designId: string,
  basis: RevisionBasis,
  revisionId: string | null,
): Promise<void> {
  const { projectId } = await tx.design.update({
    where: { id: designId },
    data: basis === "LATEST" ? { latestRevisionId: revisionId } : { latestApprovedRevisionId: revisionId },
  });
  await tx.currentCheck.deleteMany({ where: { designId, basis } });
  if (revisionId === null) return;
  await tx.$executeRaw`
    INSERT INTO "CurrentCheck" (basis, "designId", "projectId", "revisionId", position, status, severity)
    SELECT ${basis}::"RevisionBasis", ${designId}, ${projectId}, "revisionId", position, status, coalesce(utilization,
      CASE status WHEN 'FAIL' THEN ${String(UNMEASURED_FAILURE)}::float8 ELSE ${String(UNMEASURED)}::float8 END)
    FROM "RevisionCheck" WHERE "revisionId" = ${revisionId}`;
}
