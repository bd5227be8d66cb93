"use client";

import { useQuery } from "@apollo/client/react";
import { parseSnapshot } from "@shorebook/changes";
import { useParams } from "next/navigation";
import { type ReactElement, useMemo } from "react";
import { Discussion } from "../../features/comments/discussion.tsx";
import { Threads } from "../../features/comments/threads.tsx";
import { Presence } from "../../features/live/presence.tsx";
import { ArchivedBadge } from "../../features/projects/archive.tsx";
import { ReviewPanel } from "../../features/reviews/review-panel.tsx";
import { RevisionStanding } from "../../features/reviews/revision-standing.tsx";
import { StatusBadge } from "../../features/reviews/status-badge.tsx";
import { RevisionRecord } from "../../features/revisions/revision-record.tsx";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { routes } from "../../toolkit/routes.ts";
import { VerdictBadge } from "../../toolkit/ui/badge.tsx";
import { DocumentTitle, Page, PageHeader } from "../../toolkit/ui/page.tsx";
import { NotFoundState } from "../../toolkit/ui/states.tsx";
import { DesignView } from "../../workspace/panes/design-view.tsx";
import { REVISION, type Revision } from "./open-revision.ts";
import { RevisionActions } from "./revision-actions.tsx";
import { RevisionRecalculation } from "./revision-recalculation.tsx";

export function RevisionPage(): ReactElement {
  const { id } = useParams<{ id: string }>();
  return (
    <Loaded query={useQuery(REVISION, { variables: { id } })} keep>
      {({ revision }) =>
        revision ? <RevisionSheet revision={revision} /> : <NotFoundState thing="revision" />
      }
    </Loaded>
  );
}

function RevisionSheet({ revision }: { revision: Revision }): ReactElement {
  const { id, number, status, verdict, design, project, canonicalJson } = revision;
  const { document, results } = useMemo(() => parseSnapshot(canonicalJson), [canonicalJson]);
  return (
    <Discussion designId={design.id} revisionId={id}>
      {(pins) => (
        <Page wide>
          <DocumentTitle parts={[`Revision ${number}`, design.name]} />
          <PageHeader
            trail={[
              { href: routes.project(project.id), label: project.name },
              { href: routes.design(design.id), label: design.name },
              { href: routes.revisions(design.id), label: "Revisions" },
            ]}
            title={`${design.name}, revision ${number}`}
            badge={
              <>
                <VerdictBadge status={verdict} />
                <StatusBadge status={status} />
                {(design.archivedAt ?? project.archivedAt) && <ArchivedBadge />}
              </>
            }
            description={<RevisionRecord revision={revision} issuedBy={revision.issuedBy.name} />}
            actions={
              <>
                <Presence designId={design.id} />
                <RevisionActions revision={revision} />
              </>
            }
          />
          <RevisionRecalculation revision={revision} />
          <RevisionStanding revisionId={id} />
          <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_21rem]">
            <div className="flex min-w-0 flex-col gap-6 lg:order-last">
              <ReviewPanel revisionId={id} />
              <Threads />
            </div>
            <DesignView design={document} results={results} pins={pins} />
          </div>
        </Page>
      )}
    </Discussion>
  );
}
