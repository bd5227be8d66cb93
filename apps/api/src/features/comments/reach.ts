import type { CommentThread, Design } from "@shorebook/database";

/** A thread follows its subject from the revision where it began to the last one issued while it was open. */
export function reaches(
  thread: Pick<CommentThread, "resolvedInNumber"> & { revision: { number: number } },
  revisionNumber: number,
): boolean {
  return thread.revision.number <= revisionNumber && revisionNumber <= (thread.resolvedInNumber ?? Infinity);
}

/** The id of a revision that shows the thread: the latest while it is open, and afterwards its own. */
export function placeOf(thread: CommentThread & { design: Design }): string {
  return (thread.resolvedAt === null && thread.design.latestRevisionId) || thread.revisionId;
}
