import { authorizeRevision } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { newId } from "../../platform/ids.ts";
import { DAY } from "../../platform/input-rules.ts";
import { refusal } from "../../platform/refusal.ts";
import { recordEvent } from "../../trail/record-event.ts";
import type { Person } from "../members/people.ts";
import { requestNotice, writeTo } from "./letters.ts";
import { requirePeople } from "./require-people.ts";
import { updateStatus } from "./update-status.ts";

export const MOST_REVIEWERS = 20;

interface Input {
  revisionId: string;
  reviewerIds: string[];
  dueOn?: Date | null;
}

export async function requestReview(change: Change, input: Input): Promise<{ revision: string }> {
  const { tx, actor } = change;
  const revision = await authorizeRevision(change, input.revisionId, "edit");
  const { id: revisionId, designId, number } = revision;
  const reviewerIds = [...new Set(input.reviewerIds)];
  const earlier = await tx.reviewRequest.findMany({ where: { revisionId } });
  if (reviewerIds.length === 0) throw refusal("INVALID", "reviewerIds", "Choose at least one reviewer.");
  if (new Set([...reviewerIds, ...earlier.map(({ reviewerId }) => reviewerId)]).size > MOST_REVIEWERS) {
    throw refusal("INVALID", "reviewerIds", `A revision has at most ${MOST_REVIEWERS} reviewers.`);
  }
  const reviewers = await requirePeople(change, revision.design.project, reviewerIds, {
    permission: "review",
    field: "reviewerIds",
  });
  const dueOn = checkDueDate(input.dueOn ?? null);

  const waitsAlready = ({ id }: Person): boolean =>
    earlier.some((old) => old.reviewerId === id && old.pending && dayOf(old.dueOn) === dayOf(dueOn));
  const asked = reviewers.filter((reviewer) => !waitsAlready(reviewer));
  if (asked.length === 0) return { revision: revisionId };

  const askedIds = asked.map(({ id }) => id);
  const request = { requestedById: actor.userId, requestedAt: new Date(), dueOn, pending: true };
  for (const reviewerId of askedIds) {
    await tx.reviewRequest.upsert({
      where: { revisionId_reviewerId: { revisionId, reviewerId } },
      create: { id: newId("review"), revisionId, reviewerId, ...request },
      update: request,
    });
  }
  await tx.reviewRequest.updateMany({
    where: { reviewerId: { in: askedIds }, revision: { designId, number: { lt: number } } },
    data: { pending: false },
  });
  const status = await updateStatus(tx, revision);
  const event = await recordEvent(tx, {
    trailId: revision.projectId,
    actor,
    type: "REVIEW_REQUESTED",
    subject: { id: revisionId, name: revision.design.name },
    designId,
    before: { status: status.before },
    after: {
      status: status.after,
      revisionNumber: number,
      reviewers: asked.map(({ id, name }) => ({ id, name })),
      dueOn: dayOf(dueOn),
    },
  });
  await writeTo(change, askedIds, revision, requestNotice(revision, event.actor.name, dayOf(dueOn)));
  return { revision: revisionId };
}

function dayOf(date: Date | null): string | null {
  return date && date.toISOString().slice(0, 10);
}

function checkDueDate(dueOn: Date | null): Date | null {
  // A day that is over in UTC goes on for twelve more hours somewhere.
  if (dueOn && dueOn.getTime() + 1.5 * DAY < Date.now()) {
    throw refusal("INVALID", "dueOn", "That day has passed. Choose today or a later one.");
  }
  return dueOn;
}
