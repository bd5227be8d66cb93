"use client";

import { MessageSquarePlus } from "lucide-react";
import { type ReactElement, useState, useSyncExternalStore } from "react";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { Section } from "../../toolkit/ui/page.tsx";
import { plural } from "../../toolkit/ui/plural.ts";
import { useDiscussion } from "./discussion-context.ts";
import type { Conversation, Thread } from "./load-conversation.ts";
import { NewThreadDialog } from "./new-thread-dialog.tsx";
import { ThreadCard } from "./thread-card.tsx";

export function Threads(): ReactElement {
  const { conversation } = useDiscussion();
  const [composing, setComposing] = useState(false);
  const threads = conversation.data?.threads ?? [];
  const openCount = threads.filter(({ resolvedAt }) => !resolvedAt).length;
  return (
    <Section
      title="Comments"
      description={threads.length > 0 && `${openCount} open, ${threads.length - openCount} resolved`}
      actions={
        conversation.data?.canComment && (
          <Button icon={MessageSquarePlus} onClick={() => setComposing(true)}>
            New comment
          </Button>
        )
      }
    >
      <Loaded query={conversation}>{(data) => <ThreadList {...data} />}</Loaded>
      {composing && <NewThreadDialog onClose={() => setComposing(false)} />}
    </Section>
  );
}

function onHashChange(notify: () => void): () => void {
  addEventListener("hashchange", notify);
  return () => removeEventListener("hashchange", notify);
}

/** The thread that a link led to is loaded after the browser has looked for it. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "center" });
}

export function ThreadList({ threads, canComment }: Conversation): ReactElement {
  const linkedId = useSyncExternalStore(
    onHashChange,
    () => location.hash.slice(1),
    () => "",
  );
  // A thread that is resolved while it is being read or answered stays where it is until the next visit.
  const [putAway] = useState(() => threads.filter(({ resolvedAt }) => resolvedAt).map(({ id }) => id));
  const isPutAway = ({ id, resolvedAt }: Thread): boolean =>
    resolvedAt !== null && putAway.includes(id) && id !== linkedId;
  const resolved = threads.filter(isPutAway);
  const card = (thread: Thread): ReactElement => (
    <div key={thread.id} ref={thread.id === linkedId ? bringIntoView : undefined}>
      <ThreadCard thread={thread} marked={thread.id === linkedId} />
    </div>
  );

  if (threads.length === 0) {
    return (
      <p className="card p-3 text-muted">
        No comments yet.{canComment && " Pin one to a load, a pipe or a check, or to a depth on the diagram."}
      </p>
    );
  }
  return (
    <div className="flex flex-col gap-3">
      {threads.filter((thread) => !isPutAway(thread)).map(card)}
      {resolved.length > 0 && (
        <details>
          <summary className="py-1 text-muted">{plural(resolved.length, "resolved thread")}</summary>
          <div className="mt-2 flex flex-col gap-3">{resolved.map(card)}</div>
        </details>
      )}
    </div>
  );
}
