"use client";

import { useQuery } from "@apollo/client/react";
import { parseSnapshot } from "@shorebook/changes";
import { Link2Off } from "lucide-react";
import { useParams } from "next/navigation";
import { type ReactElement, useMemo } from "react";
import { StatusBadge } from "../../features/reviews/status-badge.tsx";
import { RevisionRecord } from "../../features/revisions/revision-record.tsx";
import type { SharedPageQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { DownloadMenu } from "../../toolkit/downloads/download-menu.tsx";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { VerdictBadge } from "../../toolkit/ui/badge.tsx";
import { Logo } from "../../toolkit/ui/logo.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { DocumentTitle, Page, PageHeader } from "../../toolkit/ui/page.tsx";
import { EmptyState } from "../../toolkit/ui/states.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { DesignView } from "../../workspace/panes/design-view.tsx";
import { SharedRecalculation } from "./shared-recalculation.tsx";

const SHARED = graphql(`
  query SharedPage($token: String!) {
    sharedRevision(token: $token) {
      designName
      number
      message
      hash
      engine
      status
      verdict
      isLatest
      issuedAt
      issuedByName
      expiresAt
      canonicalJson
    }
  }
`);

export function SharedPage(): ReactElement {
  const { token } = useParams<{ token: string }>();
  const query = useQuery(SHARED, { variables: { token }, context: { anonymous: true }, ssr: false });
  const expiresAt = query.data?.sharedRevision?.expiresAt;
  return (
    <>
      <header className="flex h-12 items-center justify-between gap-4 border-b bg-surface px-4">
        <Logo />
        {expiresAt && (
          <p className="text-right text-xs text-muted">
            Shared read-only until <Time value={expiresAt} dateOnly />
          </p>
        )}
      </header>
      <main>
        <Loaded query={query} keep>
          {({ sharedRevision }) =>
            sharedRevision ? <SharedSheet token={token} revision={sharedRevision} /> : <DeadLink />
          }
        </Loaded>
      </main>
    </>
  );
}

function DeadLink(): ReactElement {
  return (
    <div className="py-12">
      <DocumentTitle parts={["Link not active"]} />
      <h1 className="sr-only">Link not active</h1>
      <EmptyState icon={Link2Off} title="This link does not work">
        It has expired, was revoked or was not copied whole. Ask whoever sent it for a new one.
      </EmptyState>
    </div>
  );
}

interface SharedSheetProps {
  token: string;
  revision: NonNullable<SharedPageQuery["sharedRevision"]>;
}

function SharedSheet({ token, revision }: SharedSheetProps): ReactElement {
  const { designName, number, status, verdict, isLatest, canonicalJson } = revision;
  const { document, results } = useMemo(() => parseSnapshot(canonicalJson), [canonicalJson]);
  return (
    <Page>
      <DocumentTitle parts={[`Revision ${number}`, designName]} />
      <PageHeader
        title={`${designName}, revision ${number}`}
        badge={
          <>
            <VerdictBadge status={verdict} />
            <StatusBadge status={status} />
          </>
        }
        description={<RevisionRecord revision={revision} issuedBy={revision.issuedByName} />}
        actions={<DownloadMenu base={`/api/shared/${token}`} />}
      />
      <SharedRecalculation token={token} revision={revision} />
      {!isLatest && (
        <Notice tone="warn" title="Superseded">
          A later revision has been issued. Ask whoever sent this link which one to work from.
        </Notice>
      )}
      <DesignView design={document} results={results} />
      <p className="text-xs text-muted">
        An approval in Shorebook is a record of review, not a professional seal.
      </p>
    </Page>
  );
}
