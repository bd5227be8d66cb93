import type { Revision, Transaction } from "@shorebook/database";
import { APPROVALS } from "../revisions/approvals.ts";

export interface Editor {
  revisionId: string;
  userId: string;
  /** The project in which they did the work. */
  projectId: string;
  /** Whether the work came by a copy or a restore. */
  inherited: boolean;
}

/**
 * Whose work is in each revision and has yet to be approved by someone else.
 *
 * A span is the versions of one draft that follow an approved revision. The first ends at the revision
 * itself. Each copy or restore within a span adds another, which ends at the version that it took, and
 * whoever issued that version answers for it as its editors do.
 */
export function findEditors(database: Transaction, revisionIds: string[]): Promise<Editor[]> {
  return database.$queryRaw<Editor[]>`
    WITH RECURSIVE approved AS NOT MATERIALIZED (
      SELECT "designId", number, "draftVersion"
      FROM "Revision" JOIN "RevisionState" ON "revisionId" = id
      WHERE status::text = ANY(${APPROVALS})
    ), span ("revisionId", inherited, "designId", until, after) AS (
      SELECT id, false, "designId", "draftVersion", (
        SELECT coalesce(max("draftVersion"), 0) FROM approved
        WHERE approved."designId" = revision."designId" AND approved.number < revision.number)
      FROM "Revision" revision WHERE id = ANY(${revisionIds})
      UNION
      SELECT "revisionId", true, "sourceDesignId", "sourceVersion", (
        SELECT coalesce(max("draftVersion"), 0) FROM approved
        WHERE approved."designId" = "sourceDesignId" AND approved."draftVersion" <= "sourceVersion")
      FROM span JOIN "DraftOrigin" origin
        ON origin."designId" = span."designId" AND origin.version > after AND origin.version <= until
    )
    SELECT DISTINCT "revisionId", "userId", design."projectId", inherited
    FROM span
    JOIN "Design" design ON design.id = span."designId"
    CROSS JOIN LATERAL (
      SELECT "authorId" FROM "DraftVersion"
      WHERE "designId" = design.id AND version > after AND version <= until
      UNION
      SELECT "issuedById" FROM "Revision"
      WHERE inherited AND "designId" = design.id AND "draftVersion" > after AND "draftVersion" = until
    ) work ("userId")`;
}

export type ApprovalBar = "ISSUED" | "EDITED" | "INHERITED";

/** No one approves their own work. */
export function approvalBar(
  revision: Revision,
  editors: readonly Editor[],
  userId: string,
): ApprovalBar | null {
  if (revision.issuedById === userId) return "ISSUED";
  const work = editors.filter((editor) => editor.userId === userId);
  if (work.length === 0) return null;
  return work.every(({ inherited }) => inherited) ? "INHERITED" : "EDITED";
}
