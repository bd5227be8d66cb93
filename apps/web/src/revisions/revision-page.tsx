"use client";

import { useQuery } from "@apollo/client/react";
import { useParams } from "next/navigation";
import { useMemo, type ReactElement } from "react";
import { Discussion } from "../comments/discussion.tsx";
import { Threads } from "../comments/threads.tsx";
import { routes } from "../frame/routes.ts";
import type { RevisionPageQuery } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Loaded } from "../graphql/loaded.tsx";
import { Presence } from "../live/presence.tsx";
import { ArchivedBadge } from "../projects/archive.tsx";
import { ReviewPanel } from "../reviews/review-panel.tsx";
import { RevisionStanding } from "../reviews/revision-standing.tsx";
import { StatusBadge } from "../reviews/status-badge.tsx";
import { VerdictBadge } from "../ui/badge.tsx";
import { DocumentTitle, Page, PageHeader } from "../ui/page.tsx";
import { NotFoundState } from "../ui/states.tsx";
import { DesignView } from "../workspace/design-view.tsx";
import { RevisionActions } from "./revision-actions.tsx";
import { RevisionRecalculation } from "./revision-recalculation.tsx";
import { RevisionRecord } from "./revision-record.tsx";
import { thaw } from "./thaw.ts";

const REVISION = graphql(`
  query RevisionPage($id: ID!) {
    revision(id: $id) {
      id
      number
      message
      hash
      engine
      status
      verdict
      issuedAt
      issuedBy {
        id
        name
      }
      canonicalJson
      design {
        id
        name
        archivedAt
        viewerCan {
          edit
          share
        }
      }
      project {
        id
        name
        archivedAt
      }
    }
  }
`);

export type Revision = NonNullable<RevisionPageQuery["revision"]>;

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
  const { document, results } = useMemo(() => thaw(canonicalJson), [canonicalJson]);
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
