"use client";

import { useQuery } from "@apollo/client/react";
import Link from "next/link";
import { type ReactElement, useEffect, useState } from "react";
import { graphql } from "../../generated/index.ts";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { routes } from "../../toolkit/routes.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { plural } from "../../toolkit/ui/plural.ts";

const ENGINE_DRIFT = graphql(`
  query EngineDrift($projectId: ID, $after: String) {
    engineDrift(projectId: $projectId) {
      engine
      remainingCount
      revisions(after: $after) {
        nodes {
          differences
          revision {
            id
            number
            engine
            isLatestApproved
            design {
              id
              name
            }
            project {
              id
              name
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

const ASK_AGAIN_MS = 1000;

/** After an upgrade of the engine, names the approved revisions that it would calculate differently. */
export function EngineDrift({ projectId }: { projectId?: string }): ReactElement | null {
  const query = useQuery(ENGINE_DRIFT, { variables: { projectId } });
  const [listed, setListed] = useState(false);
  const drift = query.data?.engineDrift;
  const remaining = drift?.remainingCount ?? 0;
  const { startPolling, stopPolling } = query;
  const unfinished = remaining > 0;
  useEffect(() => {
    if (unfinished) startPolling(ASK_AGAIN_MS);
    return () => stopPolling();
  }, [unfinished, startPolling, stopPolling]);

  if (!drift) return null;
  const { engine, revisions } = drift;
  const progress = unfinished && `${plural(remaining, "approved revision")} still to be recalculated.`;
  if (revisions.nodes.length === 0) {
    return progress ? (
      <Notice tone="info">
        The engine is now version {engine}: {progress}
      </Notice>
    ) : null;
  }
  const count = `${revisions.pageInfo.hasNextPage ? "More than " : ""}${plural(revisions.nodes.length, "approved revision")}`;
  return (
    <>
      <Notice
        tone="warn"
        title={`${count} would give different results with engine ${engine}`}
        action={<Button onClick={() => setListed(true)}>Show differences</Button>}
      >
        Stored results and decisions are unchanged. {progress}
      </Notice>
      {listed && (
        <Dialog
          size="lg"
          title={`Stored results against engine ${engine}`}
          description="To bring a design up to date, issue a new revision and have it reviewed."
          onClose={() => setListed(false)}
        >
          {revisions.nodes.map(({ revision, differences }) => (
            <div key={revision.id}>
              <Link className="link mr-2 font-medium" href={routes.revision(revision.id)}>
                {revision.design.name}, revision {revision.number}
              </Link>
              {revision.isLatestApproved && <Badge tone="pass">Latest approved</Badge>}
              <p className="text-xs text-muted">
                {revision.project.name} · calculated with engine {revision.engine}
              </p>
              <ul className="mt-1 list-disc pl-4">
                {differences.map((difference, index) => (
                  <li key={index}>{difference}</li>
                ))}
              </ul>
            </div>
          ))}
          <ShowMore query={query} connection={revisions} />
        </Dialog>
      )}
    </>
  );
}
