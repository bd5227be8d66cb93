"use client";

import { useQuery } from "@apollo/client/react";
import { useParams, usePathname } from "next/navigation";
import type { ReactElement, ReactNode } from "react";
import { DraftThreads } from "../../features/comments/draft-threads.tsx";
import { DESIGN, DesignContext, type OpenDesign } from "../../features/designs/open-design.ts";
import { UnsavedNotice } from "../../features/drafts/unsaved-notice.tsx";
import { useDraftSaved } from "../../features/drafts/use-draft-saved.ts";
import { useDesignChanges } from "../../features/live/use-design-changes.ts";
import { ArchivedBadge } from "../../features/projects/archive.tsx";
import { IssueButton } from "../../features/revisions/issue-button.tsx";
import { DownloadMenu } from "../../toolkit/downloads/download-menu.tsx";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { routes } from "../../toolkit/routes.ts";
import { Breadcrumbs } from "../../toolkit/ui/breadcrumbs.tsx";
import { NotFoundState } from "../../toolkit/ui/states.tsx";
import { NavTabs } from "../../toolkit/ui/tabs.tsx";
import { DesignMenu } from "./design-menu.tsx";

export function DesignFrame({ children }: { children: ReactNode }): ReactElement {
  const { id } = useParams<{ id: string }>();
  const onDraft = usePathname() === routes.design(id);
  const query = useQuery(DESIGN, { variables: { id } });
  useDesignChanges(id, () => query.refetch(), { except: ["DRAFT_UPDATED"] });
  return (
    <Loaded query={query} keep>
      {({ design }) =>
        design ? (
          <>
            <DesignHeader design={design} onDraft={onDraft} />
            {!onDraft && design.viewerCan.edit && <UnsavedNotice designId={id} />}
            <DesignContext value={design}>{children}</DesignContext>
          </>
        ) : (
          <NotFoundState thing="design" />
        )
      }
    </Loaded>
  );
}

/** One row on a laptop, where the editor below needs all the height that it can get. */
function DesignHeader({ design, onDraft }: { design: OpenDesign; onDraft: boolean }): ReactElement {
  const { id, name, project, latestRevision, viewerCan } = design;
  const home = routes.design(id);
  const draftSaved = useDraftSaved(design);
  const revisions = (
    <>
      Revisions
      <span className="rounded-full bg-sunken px-1.5 text-xs text-muted">{latestRevision?.number ?? 0}</span>
    </>
  );
  return (
    <div className="flex shrink-0 flex-wrap items-center gap-x-4 border-b bg-surface px-4 lg:flex-nowrap">
      <div className="flex h-12 min-w-0 items-center gap-1 max-sm:h-10 max-sm:w-full sm:max-lg:flex-1 sm:max-lg:basis-0">
        <Breadcrumbs
          trail={[{ href: routes.project(project.id), label: project.name }]}
          className="max-w-48 shrink-3"
        />
        <h1 title={name} className="mr-1 truncate text-base font-semibold tracking-tight">
          {name}
        </h1>
        {(design.archivedAt ?? project.archivedAt) && <ArchivedBadge />}
      </div>
      <NavTabs
        label="Design"
        className="self-end max-lg:order-last max-lg:-ml-2.5 max-lg:w-full lg:*:h-12"
        links={[
          { href: home, label: "Draft" },
          { href: routes.revisions(id), label: revisions },
          { href: `${home}/compare`, label: "Compare" },
          { href: `${home}/audit`, label: "Audit trail" },
        ]}
      />
      <div className="flex shrink-0 items-center gap-2 max-sm:w-full max-sm:flex-wrap max-sm:py-1 sm:ml-auto">
        {onDraft && (
          <>
            <DraftThreads designId={id} />
            <DownloadMenu base={`/api/designs/${id}/draft`} prepare={draftSaved} />
          </>
        )}
        <DesignMenu design={design} />
        {viewerCan.edit && <IssueButton design={design} />}
      </div>
    </div>
  );
}
