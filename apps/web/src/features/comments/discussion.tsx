"use client";

import clsx from "clsx";
import { MessageSquare, MessageSquareCheck, MessageSquarePlus } from "lucide-react";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { useLoaded } from "../../toolkit/graphql/use-loaded.ts";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { plural } from "../../toolkit/ui/plural.ts";
import type { Pins, PinTarget } from "../../workspace/view/pins.ts";
import { useDesignChanges } from "../live/use-design-changes.ts";
import { DiscussionContext, useDiscussion } from "./discussion-context.ts";
import { type Conversation, loadConversation } from "./load-conversation.ts";
import { NewThread } from "./new-thread.tsx";
import { pinnedDepths, subjectOf, threadsAt } from "./pin-targets.ts";
import { ThreadCard } from "./thread-card.tsx";

interface DiscussionProps {
  designId: string;
  revisionId: string;
  children: (pins: Pins) => ReactNode;
}

/** Holds a revision's threads, live, for the list and the pins within it. */
export function Discussion({ designId, revisionId, children }: DiscussionProps): ReactElement {
  const conversation = useLoaded(loadConversation, revisionId);
  useDesignChanges(designId, conversation.refetch, { except: ["DRAFT_UPDATED"] });
  const [opened, open] = useState<PinTarget>();
  const { data } = conversation;
  const pins = useMemo<Pins>(
    () => ({
      depths: pinnedDepths(data?.threads ?? []),
      render: (target) =>
        data && <PinButton conversation={data} target={target} onOpen={() => open(target)} />,
    }),
    [data],
  );
  return (
    <DiscussionContext value={{ designId, revisionId, conversation }}>
      {children(pins)}
      {opened && <PinDialog target={opened} onClose={() => open(undefined)} />}
    </DiscussionContext>
  );
}

function PinButton(props: {
  conversation: Conversation;
  target: PinTarget;
  onOpen: () => void;
}): ReactElement | null {
  const { conversation, target, onOpen } = props;
  const threads = threadsAt(conversation.threads, target);
  if (threads.length === 0 && !conversation.canComment) return null;
  const openCount = threads.filter(({ resolvedAt }) => !resolvedAt).length;
  const [Icon, label] =
    openCount > 0
      ? [MessageSquare, `${plural(openCount, "open thread")} on ${target.label}`]
      : threads.length > 0
        ? [MessageSquareCheck, `${plural(threads.length, "resolved thread")} on ${target.label}`]
        : [MessageSquarePlus, `Comment on ${target.label}`];
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      onClick={(event) => {
        // The row or diagram beneath has a click of its own.
        event.stopPropagation();
        onOpen();
      }}
      className={clsx(
        "inline-flex h-6 min-w-6 shrink-0 items-center justify-center gap-1 rounded-full align-middle text-xs font-semibold",
        openCount > 0
          ? "bg-accent px-2 text-white hover:bg-accent-strong"
          : "text-muted hover:bg-sunken hover:text-ink",
      )}
    >
      <Icon aria-hidden className="size-3.5" />
      {openCount > 0 && openCount}
    </button>
  );
}

function PinDialog({ target, onClose }: { target: PinTarget; onClose: () => void }): ReactElement {
  const { data } = useDiscussion().conversation;
  const threads = threadsAt(data?.threads ?? [], target);
  return (
    <Dialog size="md" title={`Comments on ${target.label}`} onClose={onClose}>
      {threads.map((thread) => (
        <ThreadCard key={thread.id} thread={thread} />
      ))}
      {data?.canComment && (
        <NewThread
          subject={subjectOf(target)}
          label={threads.length > 0 ? "Start another thread" : "Comment"}
          onDone={onClose}
        />
      )}
    </Dialog>
  );
}
