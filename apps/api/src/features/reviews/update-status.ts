import type { Revision, RevisionStatus, Transaction } from "@shorebook/database";
import { setRevisionStatus } from "../revisions/set-status.ts";
import { statusOf } from "./status.ts";

type Decided = Parameters<typeof statusOf>[1][number];

/**
 * Brings a revision's status into line with its requests and decisions, and gives the old and the new.
 * A decision is stored after its event, so one that is on its way is passed as `latest`.
 */
export async function updateStatus(
  tx: Transaction,
  revision: Revision,
  latest?: Decided,
): Promise<{ before: RevisionStatus; after: RevisionStatus }> {
  const where = { revisionId: revision.id };
  const { status: before } = await tx.revisionState.findUniqueOrThrow({ where });
  const requests = await tx.reviewRequest.findMany({ where });
  const decisions = await tx.reviewDecision.findMany({ where, orderBy: { eventSequence: "asc" } });
  const after = statusOf(
    requests.map(({ reviewerId }) => reviewerId),
    latest ? [...decisions, latest] : decisions,
  );
  if (after !== before) await setRevisionStatus(tx, revision, after);
  return { before, after };
}
