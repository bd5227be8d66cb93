import type { Design, Project, ReviewDecision, Revision } from "@shorebook/database";
import { grantsOf } from "../../access/access.ts";
import type { Change } from "../../access/change.ts";
import { inWords } from "../../trail/word-change.ts";
import { verdictParagraph } from "../revisions/verdict-paragraph.ts";

export type PlacedRevision = Revision & { design: Design & { project: Project } };

interface Notice {
  subject: string;
  /** Those that are empty are left out. */
  paragraphs: string[];
  /** Adds the revision's verdict. */
  verdict?: { itemised: boolean };
  /** The part of the revision's page to open at. */
  anchor?: string;
}

function titleOf({ number, design }: PlacedRevision): string {
  return `revision ${number} of ${design.name}`;
}

/** Mails those of the people who can still open the project, other than the one who acted. */
export async function writeTo(
  { tx, mail, actor, publicUrl }: Change,
  userIds: string[],
  revision: Pick<PlacedRevision, "id" | "design">,
  { subject, paragraphs, verdict, anchor }: Notice,
): Promise<void> {
  if (!mail.enabled) return;
  const { project } = revision.design;
  const recipients = await tx.user.findMany({
    where: { id: { in: userIds, not: actor.userId }, memberships: { some: grantsOf("view", project) } },
  });
  const link = `${publicUrl}/revisions/${revision.id}${anchor ? `#${anchor}` : ""}`;
  const closing = verdict && (await verdictParagraph(tx, revision.id, verdict));
  const text = [...paragraphs, closing, link].filter(Boolean).join("\n\n");
  for (const { email } of recipients) {
    await mail.enqueue(tx, { to: email, subject: `[${project.name}] ${subject}`, text });
  }
}

export function requestNotice(revision: PlacedRevision, requester: string, dueOn: string | null): Notice {
  return {
    subject: `Review requested: ${titleOf(revision)}`,
    paragraphs: [
      `${requester} asks you to review ${titleOf(revision)}${dueOn ? `, by ${dueOn}` : ""}.`,
      revision.message,
    ],
    verdict: { itemised: true },
  };
}

export function decisionNotice(revision: PlacedRevision, given: ReviewDecision, status: string): Notice {
  const { reviewerName, decision, note, reservations } = given;
  return {
    subject: `${reviewerName}'s decision on ${titleOf(revision)}: ${inWords(decision)}`,
    paragraphs: [
      `${reviewerName} gave a decision on ${titleOf(revision)}: ${inWords(decision)}.`,
      note,
      reservations.length > 0 ? ["Approved despite:", ...reservations].join("\n- ") : "",
      `The revision's status is now: ${inWords(status)}.`,
    ],
    verdict: { itemised: reservations.length === 0 },
  };
}
