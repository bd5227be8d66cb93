import { authorizeRevision } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { refusal } from "../../platform/refusal.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { updateStatus } from "./update-status.ts";

/** A decision outlives the request for it: otherwise an objection could be waved away by its target. */
export async function withdrawRequest(
  change: Change,
  { revisionId, reviewerId }: { revisionId: string; reviewerId: string },
): Promise<{ revision: string }> {
  const { tx, actor } = change;
  const revision = await authorizeRevision(change, revisionId, "edit");
  const where = { revisionId, reviewerId };
  const request = await tx.reviewRequest.findFirst({ where, include: { reviewer: true } });
  if (!request)
    throw refusal("NOT_FOUND", "reviewerId", "This person has not been asked to review this revision.");
  const { name } = request.reviewer;

  if ((await tx.reviewDecision.count({ where })) === 0) await tx.reviewRequest.deleteMany({ where });
  else if (request.pending) await tx.reviewRequest.updateMany({ where, data: { pending: false } });
  else throw refusal("CONFLICT", "reviewerId", `${name} has decided. Only they can change that decision.`);

  const status = await updateStatus(tx, revision);
  await recordEvent(tx, {
    trailId: revision.projectId,
    actor,
    type: "REVIEW_REQUEST_WITHDRAWN",
    subject: { id: revisionId, name: revision.design.name },
    designId: revision.designId,
    before: { status: status.before },
    after: { status: status.after, revisionNumber: revision.number, reviewers: [{ id: reviewerId, name }] },
  });
  return { revision: revisionId };
}
