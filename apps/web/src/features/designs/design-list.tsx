import { useQuery } from "@apollo/client/react";
import { VERDICT_NAMES } from "@shorebook/calc/internal";
import { Archive, DraftingCompass } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import type { ProjectDesignsQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { routes } from "../../toolkit/routes.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { List, ListRow, RowIcon } from "../../toolkit/ui/list.tsx";
import { EmptyCard } from "../../toolkit/ui/states.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { CheckSummary } from "../checks/check-summary.tsx";
import { useEvents } from "../live/use-events.ts";
import { StatusBadge } from "../reviews/status-badge.tsx";

const PROJECT_DESIGNS = graphql(`
  query ProjectDesigns($id: ID!, $archived: Boolean!, $after: String) {
    project(id: $id) {
      id
      designs(archived: $archived, order: NEWEST_FIRST, after: $after) {
        nodes {
          id
          name
          draft {
            id
            updatedAt
            updatedBy {
              id
              name
            }
          }
          latestRevision {
            id
            number
            status
            ...CheckSummary
          }
          latestApprovedRevision {
            id
            number
            verdict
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

type Design = NonNullable<ProjectDesignsQuery["project"]>["designs"]["nodes"][number];

interface DesignListProps {
  projectId: string;
  archived: boolean;
  canEdit: boolean;
}

export function DesignList({ projectId, archived, canEdit }: DesignListProps): ReactElement {
  const query = useQuery(PROJECT_DESIGNS, { variables: { id: projectId, archived } });
  useEvents(
    { projectId, types: ["DESIGN_CREATED", "REVISION_CREATED", "REVIEW_REQUESTED", "REVIEW_SUBMITTED"] },
    () => query.refetch(),
  );
  return (
    <Loaded query={query}>
      {({ project }) =>
        project?.designs.nodes.length ? (
          <>
            <List label="Designs">
              {project.designs.nodes.map((design) => (
                <DesignRow key={design.id} design={design} archived={archived} />
              ))}
            </List>
            <ShowMore query={query} connection={project.designs} />
          </>
        ) : archived ? (
          <EmptyCard icon={Archive} title="No archived designs" />
        ) : (
          <EmptyCard icon={DraftingCompass} title="No designs yet">
            {canEdit
              ? "A design is one cross-section. Start one blank, from an example or from a design file."
              : "Designs appear here once a designer starts one."}
          </EmptyCard>
        )
      }
    </Loaded>
  );
}

function DesignRow({ design, archived }: { design: Design; archived: boolean }): ReactElement {
  const { id, name, draft, latestRevision: latest, latestApprovedRevision: approved } = design;
  return (
    <ListRow
      href={routes.design(id)}
      leading={<RowIcon icon={archived ? Archive : DraftingCompass} />}
      title={name}
      detail={
        <>
          Draft edited by {draft.updatedBy.name}, <Time value={draft.updatedAt} />
          {approved && approved.id !== latest?.id && (
            <>
              {" · "}
              <Link href={routes.revision(approved.id)} className="link relative">
                Revision {approved.number} is the latest approved
              </Link>
              {approved.verdict !== "PASS" && `, and its verdict is ${VERDICT_NAMES[approved.verdict]}`}
            </>
          )}
        </>
      }
    >
      {latest ? (
        <>
          <Link href={routes.revision(latest.id)} className="link py-0.5">
            Revision {latest.number}
          </Link>
          <CheckSummary revision={latest} />
          <StatusBadge status={latest.status} />
        </>
      ) : (
        <Badge>Not issued</Badge>
      )}
    </ListRow>
  );
}
