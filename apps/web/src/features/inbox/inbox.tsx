"use client";

import { useQuery } from "@apollo/client/react";
import { AtSign, CircleCheck, ClipboardCheck, type LucideIcon, MessageSquare, RotateCcw } from "lucide-react";
import type { ReactElement } from "react";
import type { AuditEventType, InboxItemKind, InboxQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { routes } from "../../toolkit/routes.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { List, ListRow, RowIcon } from "../../toolkit/ui/list.tsx";
import { Section } from "../../toolkit/ui/page.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { CheckSummary } from "../checks/check-summary.tsx";
import { useEvents } from "../live/use-events.ts";
import { DueDate } from "../reviews/due-date.tsx";
import { StatusBadge } from "../reviews/status-badge.tsx";

const INBOX = graphql(`
  query Inbox($after: String) {
    viewer {
      id
      inbox(first: 20, after: $after) {
        nodes {
          kind
          at
          dueOn
          text
          from {
            id
            name
          }
          revision {
            id
            number
            status
            isLatest
            ...CheckSummary
            design {
              id
              name
            }
            project {
              id
              name
            }
          }
          comment {
            id
            thread {
              id
              subject {
                name
              }
            }
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const DISMISS = graphql(`
  mutation DismissMention($commentId: ID!) {
    mentionDismiss(input: { commentId: $commentId }) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

const NEWS: AuditEventType[] = [
  "REVIEW_REQUESTED",
  "REVIEW_REQUEST_WITHDRAWN",
  "REVIEW_SUBMITTED",
  "REVISION_CREATED",
  "THREAD_CREATED",
  "THREAD_RESOLVED",
  "THREAD_REOPENED",
  "COMMENT_ADDED",
  "COMMENT_EDITED",
  "DESIGN_ARCHIVED",
  "DESIGN_UNARCHIVED",
  "PROJECT_ARCHIVED",
  "PROJECT_UNARCHIVED",
];

const KINDS: Record<InboxItemKind, { icon: LucideIcon; verb: string }> = {
  REVIEW_REQUESTED: { icon: ClipboardCheck, verb: "asks you to review" },
  REVISION_RETURNED: { icon: RotateCcw, verb: "returned" },
  MENTIONED: { icon: AtSign, verb: "mentioned you on" },
  REPLY_AWAITED: { icon: MessageSquare, verb: "commented on" },
};

type Item = NonNullable<InboxQuery["viewer"]>["inbox"]["nodes"][number];

export function Inbox(): ReactElement {
  const query = useQuery(INBOX);
  useEvents({ types: NEWS }, () => query.refetch());
  return (
    <Section title="Waiting for you">
      <Loaded query={query} keep>
        {({ viewer }) =>
          viewer?.inbox.nodes.length ? (
            <>
              <List label="Waiting for you">
                {viewer.inbox.nodes.map((item) => (
                  <InboxRow
                    key={[item.kind, item.revision.id, item.from.id, item.comment?.id].join()}
                    item={item}
                  />
                ))}
              </List>
              <ShowMore query={query} connection={viewer.inbox} />
            </>
          ) : (
            <p className="card flex gap-2 px-4 py-3 text-muted">
              <CircleCheck aria-hidden className="mt-0.5 size-4 shrink-0" />
              Nothing waits for you. Review requests, returned revisions and mentions appear here.
            </p>
          )
        }
      </Loaded>
    </Section>
  );
}

function InboxRow({
  item: { kind, revision, from, comment, dueOn, text, at },
}: {
  item: Item;
}): ReactElement {
  const dismiss = useAction(DISMISS, { refetch: ["Inbox"], toastErrors: true });
  const { icon, verb } = KINDS[kind];
  const { design, project } = revision;
  return (
    <ListRow
      href={routes.revision(revision.id) + (comment ? `#${comment.thread.id}` : "")}
      leading={<RowIcon icon={icon} />}
      title={`${from.name} ${verb} ${comment ? design.name : `revision ${revision.number} of ${design.name}`}`}
      detail={
        <>
          {text && <span className="mb-0.5 line-clamp-2 text-sm text-ink">{text}</span>}
          {project.name}
          {comment && ` · ${comment.thread.subject.name}`} · <Time value={at} />
        </>
      }
    >
      {!comment && <CheckSummary revision={revision} />}
      {kind === "REVIEW_REQUESTED" && !revision.isLatest && <Badge tone="warn">Superseded</Badge>}
      {dueOn && <DueDate dueOn={dueOn} />}
      {kind === "REVISION_RETURNED" && <StatusBadge status={revision.status} />}
      {kind === "MENTIONED" && comment && (
        <Button
          size="sm"
          pending={dismiss.pending}
          onClick={() => void dismiss.run({ commentId: comment.id })}
        >
          Dismiss
        </Button>
      )}
    </ListRow>
  );
}
