import type { Decision, Revision, Transaction } from "@shorebook/database";
import { authorizeRevision } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { newId } from "../../platform/ids.ts";
import { checkText } from "../../platform/input-rules.ts";
import { refusal } from "../../platform/refusal.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { isApproval } from "../revisions/approvals.ts";
import { approvalBar, findEditors } from "./authors.ts";
import { decisionNotice, writeTo } from "./letters.ts";
import { findReservations } from "./reservations.ts";
import { updateStatus } from "./update-status.ts";

export const LONGEST_NOTE = 10_000;

const BARS = {
  ISSUED: "You issued this revision, so someone else must approve it.",
  EDITED: "You edited the draft since the last approved revision, so someone else must approve this one.",
  INHERITED:
    "This revision holds work of yours that was copied or restored into it, so someone else must approve it.",
};

interface Input {
  revisionId: string;
  decision: Decision;
  note?: string | null;
}

export async function submitReview(
  change: Change,
  { revisionId, decision, ...input }: Input,
): Promise<{ revision: string }> {
  const { tx, actor } = change;
  const revision = await authorizeRevision(change, revisionId, "review");
  const reviewerId = actor.userId;
  const mine = { revisionId, reviewerId };
  const note = checkText("note", input.note ?? "", LONGEST_NOTE);
  if (isApproval(decision)) await refuseOwnWork(tx, revision, reviewerId);
  const request = await tx.reviewRequest.findFirst({ where: mine });
  if (!request) {
    throw refusal(
      "FORBIDDEN",
      "revisionId",
      "You have not been asked to review this revision. A designer can ask you.",
    );
  }
  const reservations = isApproval(decision) ? await requireReason(tx, revisionId, note) : [];

  const earlier = await tx.reviewDecision.findFirst({ where: mine, orderBy: { eventSequence: "desc" } });
  await tx.reviewRequest.update({ where: { id: request.id }, data: { pending: false } });
  const status = await updateStatus(tx, revision, { reviewerId, decision });
  const id = newId("decision");
  const content = { decision, note, reservations, revisionHash: revision.hash };
  const event = await recordEvent(tx, {
    trailId: revision.projectId,
    actor,
    type: "REVIEW_SUBMITTED",
    subject: { id: revisionId, name: revision.design.name },
    designId: revision.designId,
    before: { status: status.before },
    after: {
      ...content,
      decisionId: id,
      earlierDecision: earlier?.decision ?? null,
      revisionNumber: revision.number,
      status: status.after,
    },
  });
  const stored = await tx.reviewDecision.create({
    data: {
      id,
      ...mine,
      ...content,
      reviewerName: event.actor.name,
      eventSequence: event.sequence,
      decidedAt: event.at,
    },
  });
  const notice = decisionNotice(revision, stored, status.after);
  await writeTo(change, [request.requestedById, revision.issuedById], revision, notice);
  return { revision: revisionId };
}

async function refuseOwnWork(tx: Transaction, revision: Revision, userId: string): Promise<void> {
  const bar = approvalBar(revision, await findEditors(tx, [revision.id]), userId);
  if (bar) throw refusal("FORBIDDEN", "decision", BARS[bar]);
}

/** Gives what stands against approval, once it is sure that the note says something. */
async function requireReason(tx: Transaction, revisionId: string, note: string): Promise<string[]> {
  const [reservations = []] = await findReservations(tx, [revisionId]);
  if (reservations.length === 0 || /[\p{L}\p{N}]/u.test(note)) return reservations;
  const [shown, more] = [reservations.slice(0, 3), reservations.length - 3];
  const list = [...shown, ...(more > 0 ? [`and ${more} more`] : [])].join("; ");
  throw refusal("INVALID", "note", `Write your reason for approving despite the following. ${list}.`);
}
