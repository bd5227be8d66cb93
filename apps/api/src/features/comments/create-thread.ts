import { authorizeRevision } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { newId } from "../../platform/ids.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { readContent } from "../stored-content/content.ts";
import { checkSubject, type SubjectInput } from "./subject.ts";
import { checkComment, type CommentInput, inThread, storeComment } from "./write-comment.ts";

interface Input extends CommentInput {
  revisionId: string;
  subject?: SubjectInput | null;
}

export async function createThread(
  change: Change,
  { revisionId, ...input }: Input,
): Promise<{ thread: string }> {
  const { tx } = change;
  const revision = await authorizeRevision(change, revisionId, "comment");
  const subject = checkSubject(await readContent(tx, revisionId), input.subject ?? { kind: "REVISION" });
  const comment = { id: newId("comment"), ...(await checkComment(change, revision.design.project, input)) };

  const id = newId("thread");
  const event = await recordEvent(tx, {
    ...inThread(change, { id, subjectName: subject.subjectName, revision }),
    type: "THREAD_CREATED",
    after: {
      revisionNumber: revision.number,
      pinnedTo: [subject.subjectKind, subject.subjectId ?? subject.depth ?? []].flat().join(" "),
      commentId: comment.id,
      body: comment.body,
    },
  });
  const thread = await tx.commentThread.create({
    data: {
      id,
      revisionId,
      designId: revision.designId,
      ...subject,
      eventSequence: event.sequence,
      createdAt: event.at,
    },
  });
  await storeComment(change, { ...thread, revision }, comment, event);
  return { thread: id };
}
