import type { ApolloClient } from "@apollo/client";
import type { ReactElement } from "react";
import type { TimelineQueryVariables } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { allPages } from "../../toolkit/graphql/all-pages.ts";
import { useLoaded } from "../../toolkit/graphql/use-loaded.ts";
import { type Option, Select, TextField } from "../../toolkit/ui/field.tsx";
import { EVENT_GROUPS, type Scope } from "./event-groups.ts";

const CHOICES = graphql(`
  query TimelineChoices($trailId: ID!, $after: String) {
    node(id: $trailId) {
      id
      ... on Team {
        auditActors {
          id
          name
        }
      }
      ... on Project {
        auditActors {
          id
          name
        }
        designs(archived: null, first: 100, after: $after) {
          nodes {
            id
            name
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  }
`);

export const NO_FILTERS = { search: "", group: "", actorId: "", designId: "", from: "", to: "" };
export type Filters = typeof NO_FILTERS;

/** The instant at which one of the reader's own days begins. */
function startOfDay(day: string, daysLater = 0): string | null {
  const start = new Date(`${day}T00:00`);
  start.setDate(start.getDate() + daysLater);
  // A year that is still being typed is no filter yet.
  return start.getFullYear() >= 1970 && start.getFullYear() < 9999 ? start.toISOString() : null;
}

export function variablesOf(filters: Filters): Omit<TimelineQueryVariables, "trailId"> {
  return {
    search: filters.search.trim() || null,
    types: EVENT_GROUPS.find(({ label }) => label === filters.group)?.types ?? null,
    actorId: filters.actorId || null,
    designId: filters.designId || null,
    since: startOfDay(filters.from),
    until: startOfDay(filters.to, 1),
  };
}

type Named = { id: string; name: string };

async function loadChoices(
  client: ApolloClient,
  trailId: string,
): Promise<{ actors: Named[]; designs: Named[] }> {
  let actors: Named[] = [];
  const designs = await allPages(async (after) => {
    const { data } = await client.query({
      query: CHOICES,
      variables: { trailId, after },
      fetchPolicy: "no-cache",
    });
    const node = data?.node;
    if (node && "auditActors" in node) actors = node.auditActors;
    return node && "designs" in node ? node.designs : undefined;
  });
  return { actors, designs };
}

function optionsOf(all: string, items: Named[] = []): Option<string>[] {
  return [{ value: "", label: all }, ...items.map(({ id, name }) => ({ value: id, label: name }))];
}

interface Props {
  trailId: string;
  scope: Scope;
  filters: Filters;
  onChange: (filters: Filters) => void;
}

export function TimelineFilters({ trailId, scope, filters, onChange }: Props): ReactElement {
  const choices = useLoaded(loadChoices, trailId).data;
  const set = (key: keyof Filters) => (value: string) => onChange({ ...filters, [key]: value });
  const groups = EVENT_GROUPS.filter(({ scopes }) => scopes.includes(scope));
  const text = (key: keyof Filters, label: string, type: "search" | "date"): ReactElement => (
    <TextField
      label={label}
      type={type}
      value={filters[key]}
      onChange={({ target }) => set(key)(target.value)}
    />
  );
  return (
    <div
      role="search"
      aria-label="Filter the trail"
      className="grid grid-cols-2 gap-2 text-xs sm:grid-cols-3 lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none"
    >
      {text("search", "Search", "search")}
      <Select
        label="Kind"
        options={optionsOf(
          "Everything",
          groups.map(({ label }) => ({ id: label, name: label })),
        )}
        value={filters.group}
        onChange={set("group")}
      />
      <Select
        label="Person"
        options={optionsOf("Anyone", choices?.actors)}
        value={filters.actorId}
        onChange={set("actorId")}
      />
      {scope === "project" && (
        <Select
          label="Design"
          options={optionsOf("Any", choices?.designs)}
          value={filters.designId}
          onChange={set("designId")}
        />
      )}
      {text("from", "From", "date")}
      {text("to", "To", "date")}
    </div>
  );
}
