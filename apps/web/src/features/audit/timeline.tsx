import { useQuery } from "@apollo/client/react";
import { SearchX } from "lucide-react";
import { type ReactElement, useDeferredValue, useState } from "react";
import type { TimelineRowFragment } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { EmptyState } from "../../toolkit/ui/states.tsx";
import { useEvents } from "../live/use-events.ts";
import { NO_FILTERS, TimelineFilters, variablesOf } from "./timeline-filters.tsx";
import { TimelineRow } from "./timeline-row.tsx";

const TIMELINE = graphql(`
  query Timeline(
    $trailId: ID!
    $after: String
    $types: [AuditEventType!]
    $actorId: ID
    $designId: ID
    $since: DateTime
    $until: DateTime
    $search: String
  ) {
    node(id: $trailId) {
      id
      ... on Project {
        auditTimeline(
          order: NEWEST_FIRST
          first: 50
          after: $after
          types: $types
          actorId: $actorId
          designId: $designId
          since: $since
          until: $until
          search: $search
        ) {
          ...TimelinePage
        }
      }
      ... on Team {
        auditTimeline(
          order: NEWEST_FIRST
          first: 50
          after: $after
          types: $types
          actorId: $actorId
          since: $since
          until: $until
          search: $search
        ) {
          ...TimelinePage
        }
      }
    }
  }

  fragment TimelinePage on TimelineEntryConnection {
    nodes {
      ...TimelineRow
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

const PAGE_SIZE = 50;
const DAY = new Intl.DateTimeFormat("en-US", { dateStyle: "full" });

interface TimelineProps {
  trailId: string;
  projectId?: string;
  designId?: string;
}

export function Timeline({ trailId, projectId, designId = "" }: TimelineProps): ReactElement {
  const unfiltered = { ...NO_FILTERS, designId };
  const [filters, setFilters] = useState(unfiltered);
  const query = useQuery(TIMELINE, { variables: { trailId, ...variablesOf(useDeferredValue(filters)) } });
  const node = query.data?.node;
  const timeline = node && "auditTimeline" in node ? node.auditTimeline : undefined;
  // Reloading would take away the older pages that someone is reading.
  useEvents({ projectId }, () => (timeline?.nodes.length ?? 0) <= PAGE_SIZE && query.refetch());

  return (
    <>
      <TimelineFilters
        trailId={trailId}
        scope={designId ? "design" : projectId ? "project" : "team"}
        filters={filters}
        onChange={setFilters}
      />
      <Loaded query={query}>
        {() =>
          timeline?.nodes.length ? (
            <>
              {byDay(timeline.nodes).map(([day, entries]) => (
                <div key={day}>
                  <h3 className="mt-1 mb-1.5 text-xs font-semibold text-muted">{day}</h3>
                  <ol aria-label={day} className="card divide-y">
                    {entries.map((entry) => (
                      <TimelineRow key={entry.firstEvent.id} trailId={trailId} entry={entry} />
                    ))}
                  </ol>
                </div>
              ))}
              <ShowMore query={query} connection={timeline} />
            </>
          ) : (
            <EmptyState
              icon={SearchX}
              title="No event matches"
              action={<Button onClick={() => setFilters(unfiltered)}>Clear filters</Button>}
            />
          )
        }
      </Loaded>
    </>
  );
}

function byDay(entries: TimelineRowFragment[]): [string, TimelineRowFragment[]][] {
  const days = new Map<string, TimelineRowFragment[]>();
  for (const entry of entries) {
    const day = DAY.format(new Date(entry.event.at));
    days.set(day, [...(days.get(day) ?? []), entry]);
  }
  return [...days];
}
