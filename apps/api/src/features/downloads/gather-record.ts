import type { Design, ReviewDecision, Revision } from "@shorebook/database";
import type { DecisionRecord, RevisionRecord, ThreadRecord } from "@shorebook/documents/downloads";
import type { Context } from "../../toolkit/graphql/context.ts";
import { required } from "../../toolkit/graphql/loader.ts";
import { reaches } from "../comments/reach.ts";
import { loadDraft } from "../designs/nodes.ts";
import { findProject } from "../projects/nodes.ts";
import { currentDecision } from "../reviews/status.ts";
import { findRevision, loadRevisionByNumber } from "../revisions/nodes.ts";
import type { SharedRevision } from "../sharing/share-links.ts";
import { readText } from "../stored-content/content.ts";
import { loadUser } from "../teams/nodes.ts";
import type { PackedRecord } from "./tasks.ts";

// Whoever calls these has checked access.

/** One of `all` the decisions on a revision. */
function decisionRecord(given: ReviewDecision, all: ReviewDecision[]): DecisionRecord {
  const { id, reviewerId, reviewerName, decision, note, reservations, decidedAt } = given;
  return {
    reviewer: reviewerName,
    decision,
    note,
    reservations,
    decidedAt: decidedAt.toISOString(),
    current: currentDecision(all, reviewerId)?.id === id,
  };
}

async function earlierDecisionsOf(
  { prisma }: Context,
  { designId, number }: Revision,
): Promise<RevisionRecord["earlierDecisions"]> {
  const earlier = await prisma.revision.findMany({
    where: { designId, number: { lt: number }, decisions: { some: {} } },
    select: { number: true, decisions: { orderBy: { eventSequence: "asc" } } },
    orderBy: { number: "asc" },
  });
  return earlier.flatMap(({ number: revisionNumber, decisions }) =>
    decisions.map((given) => ({ revisionNumber, ...decisionRecord(given, decisions) })),
  );
}

async function reviewOf({ prisma }: Context, revision: Revision): Promise<RevisionRecord> {
  const { number, hash, message, issuedAt } = revision;
  const { issuedBy, state, design, reviewRequests, decisions } = await prisma.revision.findUniqueOrThrow({
    where: { id: revision.id },
    include: {
      issuedBy: true,
      state: true,
      design: { include: { latestRevision: true } },
      reviewRequests: { include: { reviewer: true }, orderBy: { id: "asc" } },
      decisions: { orderBy: { eventSequence: "asc" } },
    },
  });
  const latest = design.latestRevision?.number ?? number;
  return {
    number,
    hash,
    message,
    status: state?.status ?? "ISSUED",
    issuedBy: issuedBy.name,
    issuedAt: issuedAt.toISOString(),
    supersededBy: latest > number ? latest : undefined,
    reviewers: reviewRequests.map(({ reviewer, pending, dueOn }) => ({
      name: reviewer.name,
      pending,
      dueOn: dueOn?.toISOString().slice(0, 10),
    })),
    decisions: decisions.map((given) => decisionRecord(given, decisions)),
  };
}

/** The threads begun on a revision, and those that followed their subject into it. */
async function threadsOf({ prisma }: Context, { designId, number }: Revision): Promise<ThreadRecord[]> {
  const threads = await prisma.commentThread.findMany({
    where: { designId },
    include: { revision: true, comments: { include: { author: true }, orderBy: { eventSequence: "asc" } } },
    orderBy: { eventSequence: "asc" },
  });
  return threads
    .filter((thread) => reaches(thread, number))
    .map(({ subjectName, resolvedAt, comments }) => ({
      subject: subjectName,
      resolved: resolvedAt !== null,
      comments: comments.map(({ author, body, createdAt, editedAt }) => ({
        author: author.name,
        body,
        createdAt: createdAt.toISOString(),
        editedAt: editedAt?.toISOString(),
      })),
    }));
}

async function headingOf(
  context: Context,
  design: Design,
  previous: Revision | null,
): Promise<Omit<PackedRecord, "content">> {
  return {
    projectName: (await required(findProject(context, design.projectId))).name,
    designName: design.name,
    previous: previous
      ? { number: previous.number, text: await readText(context.prisma, previous.id) }
      : undefined,
    printedAt: new Date().toISOString(),
  };
}

export async function revisionRecord(
  context: Context,
  design: Design,
  revision: Revision,
): Promise<PackedRecord> {
  return {
    ...(await headingOf(
      context,
      design,
      await loadRevisionByNumber(context, design.id, revision.number - 1),
    )),
    content: { text: await readText(context.prisma, revision.id) },
    revision: {
      ...(await reviewOf(context, revision)),
      earlierDecisions: await earlierDecisionsOf(context, revision),
      threads: await threadsOf(context, revision),
    },
  };
}

export async function draftRecord(context: Context, design: Design): Promise<PackedRecord> {
  const { document, updatedById } = await loadDraft(context, design.id);
  const latest =
    design.latestRevisionId === null ? null : await findRevision(context, design.latestRevisionId);
  return {
    ...(await headingOf(context, design, latest)),
    content: { draft: document },
    preparedBy: (await loadUser(context, updatedById)).name,
  };
}

/** A thread's subject may be of another revision, so only that there was a thread is told. */
function withoutThreadSubjects({ reservations, ...decision }: DecisionRecord): DecisionRecord {
  return { ...decision, reservations: reservations?.map((text) => text.replace(/^(Open thread):.*/s, "$1")) };
}

/** The one revision and its decisions: no project name, no other revision and no comments. */
export async function sharedRecord(context: Context, shared: SharedRevision): Promise<PackedRecord> {
  const review = await reviewOf(context, shared);
  return {
    designName: shared.designName,
    content: { text: await readText(context.prisma, shared.id) },
    revision: { ...review, decisions: review.decisions.map(withoutThreadSubjects) },
    printedAt: new Date().toISOString(),
  };
}
