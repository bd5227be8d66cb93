"use client";

import { useQuery } from "@apollo/client/react";
import { ListChecks } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { type ReactElement, useState } from "react";
import { useProjectChoices } from "../../features/projects/use-project-choices.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { Select, TextField } from "../../toolkit/ui/field.tsx";
import { DocumentTitle, Page, PageHeader } from "../../toolkit/ui/page.tsx";
import { EmptyCard } from "../../toolkit/ui/states.tsx";
import { CheckTable } from "./check-table.tsx";
import {
  addressOf,
  BASES,
  type CheckFilter,
  parseUtilization,
  readFilter,
  variablesOf,
  VERDICTS,
} from "./filter.ts";

const CHECKS = graphql(`
  query Checks(
    $basis: RevisionBasis!
    $statuses: [CheckStatus!]
    $minUtilization: Float
    $projectIds: [ID!]
    $order: CheckOrder!
    $after: String
  ) {
    checks(
      basis: $basis
      statuses: $statuses
      minUtilization: $minUtilization
      projectIds: $projectIds
      order: $order
      after: $after
    ) {
      nodes {
        ...FoundCheck
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

export function ChecksPage(): ReactElement {
  const filter = readFilter(useSearchParams());
  const understood = parseUtilization(filter.min) !== undefined;
  const query = useQuery(CHECKS, { variables: variablesOf(filter), skip: !understood });
  const change = (changes: Partial<CheckFilter>): void =>
    history.replaceState(
      null,
      "",
      addressOf({ ...readFilter(new URLSearchParams(location.search)), ...changes }),
    );

  return (
    <Page>
      <DocumentTitle parts={["Checks"]} />
      <PageHeader
        title="Checks"
        description="The checks of issued revisions, across all your projects in use."
      />
      <Filters filter={filter} onChange={change} />
      {understood && (
        <Loaded query={query}>
          {({ checks }) =>
            checks.nodes.length > 0 ? (
              <>
                <CheckTable
                  checks={checks.nodes}
                  order={filter.order}
                  onOrder={(order) => change({ order })}
                />
                <ShowMore query={query} connection={checks} />
              </>
            ) : (
              <EmptyCard icon={ListChecks} title="No checks match">
                Drafts and archived work are not searched
                {filter.revision === "approved" && ", nor designs with no approved revision"}.
              </EmptyCard>
            )
          }
        </Loaded>
      )}
    </Page>
  );
}

function Filters({
  filter,
  onChange,
}: {
  filter: CheckFilter;
  onChange: (changes: Partial<CheckFilter>) => void;
}): ReactElement {
  const projects = useProjectChoices();
  const known = filter.project === "" || projects.some(({ value }) => value === filter.project);
  // The address follows a moment behind the keys, too late to drive the field while it is being typed in.
  const [typing, setTyping] = useState<string>();
  return (
    <search aria-label="Filters" className="grid grid-cols-2 items-start gap-3 md:grid-cols-4">
      <Select
        label="Project"
        options={[
          { value: "", label: "All projects" },
          ...(known ? [] : [{ value: filter.project, label: "One project" }]),
          ...projects,
        ]}
        value={filter.project}
        onChange={(project) => onChange({ project })}
      />
      <Select
        label="Revision"
        options={BASES}
        value={filter.revision}
        onChange={(revision) => onChange({ revision })}
      />
      <Select
        label="Verdict"
        options={VERDICTS}
        value={filter.verdict}
        onChange={(verdict) => onChange({ verdict })}
      />
      <TextField
        label="Utilization at least"
        inputMode="decimal"
        autoComplete="off"
        placeholder="Any"
        error={parseUtilization(filter.min) === undefined ? "Enter a ratio, such as 0.9 or 90%." : undefined}
        value={typing ?? filter.min}
        onChange={({ target: { value } }) => {
          setTyping(value);
          onChange({ min: value });
        }}
        onBlur={() => setTyping(undefined)}
      />
    </search>
  );
}
