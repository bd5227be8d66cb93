"use client";

import { useQuery } from "@apollo/client/react";
import { BadgeCheck, FileCheck, GitCompareArrows, PencilLine } from "lucide-react";
import type { ReactElement } from "react";
import { CheckSummary } from "../../features/checks/check-summary.tsx";
import { useOpenDesign } from "../../features/designs/open-design.ts";
import { useDesignChanges } from "../../features/live/use-design-changes.ts";
import { StatusBadge } from "../../features/reviews/status-badge.tsx";
import type { RevisionListQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { routes } from "../../toolkit/routes.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { ButtonLink } from "../../toolkit/ui/button.tsx";
import { List, ListRow, RowIcon } from "../../toolkit/ui/list.tsx";
import { DocumentTitle, Page, Section } from "../../toolkit/ui/page.tsx";
import { EmptyCard } from "../../toolkit/ui/states.tsx";
import { Time } from "../../toolkit/ui/time.tsx";

const REVISION_LIST = graphql(`
  query RevisionList($id: ID!, $after: String) {
    design(id: $id) {
      id
      draft {
        id
        updatedAt
        updatedBy {
          id
          name
        }
      }
      revisions(order: NEWEST_FIRST, after: $after) {
        nodes {
          id
          number
          message
          status
          isLatestApproved
          issuedAt
          issuedBy {
            id
            name
          }
          ...CheckSummary
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

type Design = NonNullable<RevisionListQuery["design"]>;

export function RevisionListPage(): ReactElement {
  const { id, name, viewerCan } = useOpenDesign();
  const query = useQuery(REVISION_LIST, { variables: { id } });
  useDesignChanges(id, () => query.refetch());
  return (
    <Page>
      <DocumentTitle parts={["Revisions", name]} />
      <Section
        title="Revisions"
        description="Each is frozen with its results, and keeps its address for good."
      >
        <Loaded query={query} keep>
          {({ design }) =>
            design?.revisions.nodes.length ? (
              <>
                <List label="Revisions">
                  <DraftRow design={design} />
                  {design.revisions.nodes.map((revision) => (
                    <RevisionRow key={revision.id} designId={id} revision={revision} />
                  ))}
                </List>
                <ShowMore query={query} connection={design.revisions} />
              </>
            ) : (
              <EmptyCard icon={FileCheck} title="No revisions yet">
                {viewerCan.edit
                  ? "When the draft is ready for review, issue it as revision 1."
                  : "They appear here once a designer issues the draft."}
              </EmptyCard>
            )
          }
        </Loaded>
      </Section>
    </Page>
  );
}

/** Shown only when the draft was edited after the latest revision. */
function DraftRow({ design: { id, draft, revisions } }: { design: Design }): ReactElement | null {
  const [latest] = revisions.nodes;
  if (!latest || draft.updatedAt <= latest.issuedAt) return null;
  return (
    <ListRow
      href={routes.design(id)}
      leading={<RowIcon icon={PencilLine} />}
      title="Draft"
      detail={
        <>
          Edited by {draft.updatedBy.name}, <Time value={draft.updatedAt} />
        </>
      }
    >
      <Badge>Not issued</Badge>
      <ButtonLink
        size="sm"
        icon={GitCompareArrows}
        href={routes.compare(id, latest.number, "draft")}
        aria-label="Changes in the draft"
      >
        Changes
      </ButtonLink>
    </ListRow>
  );
}

function RevisionRow(props: {
  designId: string;
  revision: Design["revisions"]["nodes"][number];
}): ReactElement {
  const { id, number, message, status, isLatestApproved, issuedAt, issuedBy } = props.revision;
  return (
    <ListRow
      href={routes.revision(id)}
      leading={<RowIcon icon={FileCheck} />}
      title={`Revision ${number}`}
      detail={
        <>
          {message && <p className="mb-0.5 line-clamp-2 text-sm text-ink">{message}</p>}
          Issued by {issuedBy.name}, <Time value={issuedAt} />
        </>
      }
    >
      <CheckSummary revision={props.revision} />
      <StatusBadge status={status} />
      {isLatestApproved && (
        <Badge tone="info" icon={BadgeCheck}>
          Latest approved
        </Badge>
      )}
      {number > 1 && (
        <ButtonLink
          size="sm"
          icon={GitCompareArrows}
          href={routes.compare(props.designId, number - 1, number)}
          aria-label={`Changes in revision ${number}`}
        >
          Changes
        </ButtonLink>
      )}
    </ListRow>
  );
}
