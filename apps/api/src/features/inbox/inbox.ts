import type { Comment, Prisma, PrismaClient } from "@shorebook/database";
import { requireAuthenticated } from "../../access/root-rules.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { placeOf } from "../comments/reach.ts";

/** In the order that they are listed. */
const KINDS = ["REVIEW_REQUESTED", "REVISION_RETURNED", "MENTIONED", "REPLY_AWAITED"] as const;

export interface InboxItem {
  /** Sorts the list, and serves as a cursor. */
  id: string;
  kind: (typeof KINDS)[number];
  revisionId: string;
  fromId: string;
  at: Date;
  dueOn?: Date | null;
  text: string;
  comment?: Comment;
}

interface Scope {
  prisma: PrismaClient;
  userId: string;
  design: Prisma.DesignWhereInput;
}

/** Within a kind, the earliest due comes first, and then whatever has waited longest. */
function itemOf(recordId: string, item: Omit<InboxItem, "id">): InboxItem {
  const due = item.dueOn?.toISOString().slice(0, 10) ?? "9999-99-99";
  return { ...item, id: [KINDS.indexOf(item.kind), due, item.at.toISOString(), recordId].join("/") };
}

async function requests({ prisma, userId, design }: Scope): Promise<InboxItem[]> {
  const rows = await prisma.reviewRequest.findMany({
    where: { reviewerId: userId, pending: true, revision: { design } },
    include: { revision: { select: { message: true } } },
  });
  return rows.map(({ id, revisionId, requestedById: fromId, requestedAt: at, dueOn, revision }) =>
    itemOf(id, { kind: "REVIEW_REQUESTED", revisionId, fromId, at, dueOn, text: revision.message }),
  );
}

/** The latest revisions that I issued or sent for review, and that came back. Issuing the next one clears them. */
async function returns({ prisma, userId, design }: Scope): Promise<InboxItem[]> {
  const objections = ["REVISE_AND_RESUBMIT" as const, "REJECTED" as const];
  const rows = await prisma.revision.findMany({
    where: {
      latestOf: design,
      state: { status: { in: objections } },
      OR: [{ issuedById: userId }, { reviewRequests: { some: { requestedById: userId } } }],
    },
    include: { decisions: { orderBy: { eventSequence: "asc" } } },
  });
  return rows.flatMap(({ id: revisionId, decisions }) => {
    const current = new Map(decisions.map((decision) => [decision.reviewerId, decision]));
    return [...current.values()]
      .filter(({ decision }) => objections.some((objection) => objection === decision))
      .map(({ id, reviewerId: fromId, decidedAt: at, note: text }) =>
        itemOf(id, { kind: "REVISION_RETURNED", revisionId, fromId, at, text }),
      );
  });
}

function commentItem(kind: InboxItem["kind"], comment: Comment, revisionId: string): InboxItem {
  const { id, authorId: fromId, createdAt: at, body: text } = comment;
  return itemOf(id, { kind, revisionId, fromId, at, text, comment });
}

async function mentions({ prisma, userId, design }: Scope): Promise<InboxItem[]> {
  const rows = await prisma.comment.findMany({
    where: { mentions: { some: { userId, pending: true } }, thread: { design } },
    include: { thread: { include: { design: true } } },
  });
  return rows.map(({ thread, ...comment }) => commentItem("MENTIONED", comment, placeOf(thread)));
}

/** The open threads that I have written in, or that are on a revision of mine, where another spoke last. */
async function replies({ prisma, userId, design }: Scope): Promise<InboxItem[]> {
  const rows = await prisma.commentThread.findMany({
    where: {
      design,
      resolvedAt: null,
      OR: [{ comments: { some: { authorId: userId } } }, { revision: { issuedById: userId } }],
      comments: { none: { mentions: { some: { userId, pending: true } } } },
    },
    include: { design: true, comments: { orderBy: { eventSequence: "desc" }, take: 1 } },
  });
  return rows.flatMap((thread) =>
    thread.comments
      .filter(({ authorId }) => authorId !== userId)
      .map((comment) => commentItem("REPLY_AWAITED", comment, placeOf(thread))),
  );
}

/** What waits for the caller, in the projects and designs that are in use. */
export async function listInbox(context: Context): Promise<InboxItem[]> {
  const { visibleProjects } = await context.access();
  const scope: Scope = {
    prisma: context.prisma,
    userId: requireAuthenticated(context.caller).userId,
    design: { archivedAt: null, project: { AND: visibleProjects, archivedAt: null } },
  };
  const lists = await Promise.all([requests, returns, mentions, replies].map((find) => find(scope)));
  return lists.flat().sort((a, b) => (a.id < b.id ? -1 : 1));
}
