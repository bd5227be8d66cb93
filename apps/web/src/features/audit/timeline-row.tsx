import { useQuery } from "@apollo/client/react";
import { KeyRound } from "lucide-react";
import Link from "next/link";
import { type ReactElement, useState } from "react";
import type { TimelineRowFragment } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { routes } from "../../toolkit/routes.ts";
import { Avatar } from "../../toolkit/ui/avatar.tsx";
import { ChangeList } from "./change-list.tsx";

const EDITS = graphql(`
  query EditsOfRun($trailId: ID!, $designId: ID, $from: Int!, $to: Int!, $after: String) {
    project(id: $trailId) {
      id
      auditEvents(
        designId: $designId
        fromSequence: $from
        toSequence: $to
        order: NEWEST_FIRST
        after: $after
      ) {
        nodes {
          id
          sequence
          at
          changes {
            ...OldAndNew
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

const MINUTE = new Intl.DateTimeFormat("en-US", { timeStyle: "short" });
const SECOND = new Intl.DateTimeFormat("en-US", { timeStyle: "medium" });

interface RowProps {
  trailId: string;
  entry: TimelineRowFragment;
}

function addressOf({ subject, design }: TimelineRowFragment["event"]): string | undefined {
  if (subject.id.startsWith("revision_")) return routes.revision(subject.id);
  if (!design) return undefined;
  return subject.id === design.id ? routes.design(design.id) : routes.revisions(design.id);
}

export function TimelineRow({ trailId, entry }: RowProps): ReactElement {
  const { event, firstEvent, eventCount, changes } = entry;
  const [unfolded, setUnfolded] = useState(false);
  const address = addressOf(event);
  const isRun = eventCount > 1;
  return (
    <li className="flex gap-3 px-3 py-2.5 sm:px-4">
      <Avatar name={event.actor.name} />
      <div className="flex min-w-0 flex-1 flex-col gap-1">
        <div className="flex flex-wrap items-baseline justify-between gap-x-4 pt-1">
          <p className="min-w-0">
            {address ? (
              <Link href={address} className="hover:underline">
                {event.summary}
              </Link>
            ) : (
              event.summary
            )}
          </p>
          <p className="text-xs text-muted tabular-nums">
            <time dateTime={event.at} title={event.at}>
              {MINUTE.formatRange(new Date(firstEvent.at), new Date(event.at))}
            </time>
            {" · "}
            <span title={`Hash ${event.hash}`}>
              #{isRun && `${firstEvent.sequence}–`}
              {event.sequence}
            </span>
          </p>
        </div>
        {event.token && (
          <p className="flex items-center gap-1 text-xs text-muted">
            <KeyRound aria-hidden className="size-3 shrink-0" />
            By the API token {event.token.name}
          </p>
        )}
        <ChangeList changes={changes} />
        {isRun && (
          <details className="text-xs" onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}>
            <summary className="w-fit py-1 text-accent">
              {eventCount} edits{changes.length === 0 && ", with no change in the end"}
            </summary>
            {unfolded && <Edits trailId={trailId} entry={entry} />}
          </details>
        )}
      </div>
    </li>
  );
}

function Edits({ trailId, entry: { firstEvent, event } }: RowProps): ReactElement {
  const query = useQuery(EDITS, {
    variables: { trailId, designId: event.design?.id, from: firstEvent.sequence, to: event.sequence },
  });
  return (
    <Loaded query={query}>
      {({ project }) =>
        project && (
          <div className="flex flex-col gap-1.5 border-l-2 pl-3">
            {project.auditEvents.nodes.map(({ id, sequence, at, changes }) => (
              <div key={id} className="flex flex-wrap gap-x-3">
                <span className="text-muted tabular-nums">
                  {SECOND.format(new Date(at))} · #{sequence}
                </span>
                <ChangeList changes={changes} />
              </div>
            ))}
            <ShowMore query={query} connection={project.auditEvents} />
          </div>
        )
      }
    </Loaded>
  );
}
