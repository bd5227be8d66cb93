import clsx from "clsx";
import { Check, Diff, Reply, RotateCcw, Trash2 } from "lucide-react";
import Link from "next/link";
import { type ReactElement, useState } from "react";
import { graphql } from "../../generated/index.ts";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { routes } from "../../toolkit/routes.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { CommentRow } from "./comment-row.tsx";
import { Composer } from "./composer.tsx";
import { useDiscussion } from "./discussion-context.ts";
import type { Thread } from "./load-conversation.ts";

const ADD_COMMENT = graphql(`
  mutation AddComment($input: CommentAddInput!) {
    commentAdd(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

const RESOLVE_THREAD = graphql(`
  mutation ResolveThread($threadId: ID!) {
    threadResolve(input: { threadId: $threadId }) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

const REOPEN_THREAD = graphql(`
  mutation ReopenThread($threadId: ID!) {
    threadReopen(input: { threadId: $threadId }) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

export const SUBJECT_NOUNS = {
  LOAD: "Load",
  PIPE: "Pipe",
  LAYER: "Layer",
  SUPPORT: "Support",
  CHECK: "Check",
};

export function ThreadCard({ thread, marked }: { thread: Thread; marked?: boolean }): ReactElement {
  const { revisionId, conversation } = useDiscussion();
  const { subject, subjectIn, revision: origin, resolvedAt, resolvedBy } = thread;
  const noun =
    subject.kind === "REVISION" || subject.kind === "DEPTH" ? undefined : SUBJECT_NOUNS[subject.kind];
  return (
    <article
      aria-label={`Thread on ${subjectIn.name}`}
      className={clsx("card shrink-0 divide-y", marked && "ring-2 ring-focus")}
    >
      <header className="flex flex-col gap-1.5 rounded-t-lg bg-canvas px-3 py-2">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <h3 className="mr-auto min-w-0 font-semibold">
            {noun && <span className="font-normal text-muted">{noun}: </span>}
            {subjectIn.name}
          </h3>
          {origin.id !== revisionId && (
            <Link className="link text-xs" href={`${routes.revision(origin.id)}#${thread.id}`}>
              from revision {origin.number}
            </Link>
          )}
        </div>
        <SubjectNews thread={thread} />
        {resolvedAt && (
          <p className="flex gap-1 text-xs text-pass">
            <Check aria-hidden className="size-4 shrink-0" />
            <span>
              Resolved by {resolvedBy?.name} · <Time value={resolvedAt} />
            </span>
          </p>
        )}
      </header>
      <ol className="flex flex-col gap-3 p-3">
        {thread.comments.map((comment) => (
          <CommentRow key={comment.id} comment={comment} />
        ))}
      </ol>
      {conversation.data?.canComment && <ThreadActions thread={thread} />}
    </article>
  );
}

function SubjectNews({ thread: { subjectIn, revision } }: { thread: Thread }): ReactElement | null {
  if (subjectIn.state === "UNCHANGED") return null;
  const removed = subjectIn.state === "REMOVED";
  return (
    <div className="flex flex-col items-start gap-1">
      <Badge tone="warn" icon={removed ? Trash2 : Diff}>
        {removed ? "Removed" : "Changed"} since revision {revision.number}
      </Badge>
      {subjectIn.changes.map((change, index) => (
        <p key={index} className="max-w-full text-xs">
          {change}
        </p>
      ))}
    </div>
  );
}

function ThreadActions({ thread: { id: threadId, resolvedAt } }: { thread: Thread }): ReactElement {
  const { conversation } = useDiscussion();
  const [replying, setReplying] = useState(false);
  const reply = useAction(ADD_COMMENT);
  const resolve = useAction(RESOLVE_THREAD, { toastErrors: true });
  const reopen = useAction(REOPEN_THREAD, { toastErrors: true });
  const toggle = resolvedAt ? reopen : resolve;

  if (replying) {
    return (
      <div className="p-3">
        <Composer
          place={`reply.${threadId}`}
          label="Reply"
          hideLabel
          submitLabel="Post reply"
          error={reply.error}
          send={(written) => reply.run({ input: { threadId, ...written } })}
          onDone={() => setReplying(false)}
        />
      </div>
    );
  }
  return (
    <div className="flex justify-between p-1.5">
      <Button variant="ghost" icon={Reply} onClick={() => setReplying(true)}>
        Reply
      </Button>
      <Button
        variant="ghost"
        icon={resolvedAt ? RotateCcw : Check}
        pending={toggle.pending}
        onClick={() => void toggle.run({ threadId }).then(conversation.refetch)}
      >
        {resolvedAt ? "Reopen" : "Resolve"}
      </Button>
    </div>
  );
}
