import { Archive, Folder } from "lucide-react";
import type { ReactElement } from "react";
import type { ProjectPageFragment } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { routes } from "../../toolkit/routes.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { List, ListRow, RowIcon } from "../../toolkit/ui/list.tsx";
import { plural } from "../../toolkit/ui/plural.ts";
import { EmptyCard } from "../../toolkit/ui/states.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { ROLES } from "../members/roles.ts";

graphql(`
  fragment ProjectPage on ProjectConnection {
    nodes {
      id
      name
      createdAt
      viewerRole
      verdictCounts {
        passed
        failed
        incomplete
      }
      team {
        id
        name
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

type Counts = ProjectPageFragment["nodes"][number]["verdictCounts"];

/** By each design's latest revision. Nothing is green while any of them fails or is incomplete. */
function DesignVerdicts({ counts: { passed, failed, incomplete } }: { counts: Counts }): ReactElement {
  return (
    <>
      {failed > 0 && <Badge tone="fail">Fail: {plural(failed, "design")}</Badge>}
      {incomplete > 0 && <Badge tone="warn">Incomplete: {plural(incomplete, "design")}</Badge>}
      {passed > 0 && failed + incomplete === 0 && <Badge tone="pass">Pass: {plural(passed, "design")}</Badge>}
    </>
  );
}

interface ProjectListProps {
  projects: ProjectPageFragment["nodes"];
  archived: boolean;
}

export function ProjectList({ projects, archived }: ProjectListProps): ReactElement {
  if (projects.length === 0) {
    return archived ? (
      <EmptyCard icon={Archive} title="No archived projects" />
    ) : (
      <EmptyCard icon={Folder} title="No projects yet">
        A project is one job, with its designs, its guests and its audit trail.
      </EmptyCard>
    );
  }
  return (
    <List label="Projects">
      {projects.map(({ id, name, createdAt, viewerRole, team, verdictCounts }) => (
        <ListRow
          key={id}
          href={routes.project(id)}
          leading={<RowIcon icon={archived ? Archive : Folder} />}
          title={name}
          detail={
            <>
              {team?.name ?? "You are a guest"} · Started <Time value={createdAt} dateOnly />
            </>
          }
        >
          <DesignVerdicts counts={verdictCounts} />
          <Badge>{ROLES[viewerRole].label}</Badge>
        </ListRow>
      ))}
    </List>
  );
}
