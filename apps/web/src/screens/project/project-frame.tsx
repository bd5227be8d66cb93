"use client";

import { useQuery } from "@apollo/client/react";
import { useParams } from "next/navigation";
import type { ReactElement, ReactNode } from "react";
import { ROLES } from "../../features/members/roles.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { routes } from "../../toolkit/routes.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { Page, PageHeader } from "../../toolkit/ui/page.tsx";
import { NotFoundState } from "../../toolkit/ui/states.tsx";
import { NavTabs } from "../../toolkit/ui/tabs.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { PROJECT, ProjectContext } from "./open-project.ts";
import { ProjectMenu } from "./project-menu.tsx";

export function ProjectFrame({ children }: { children: ReactNode }): ReactElement {
  const { id } = useParams<{ id: string }>();
  const home = routes.project(id);
  return (
    <Loaded query={useQuery(PROJECT, { variables: { id } })} keep>
      {({ project }) =>
        project ? (
          <Page>
            <PageHeader
              trail={[
                { href: "/", label: "Home" },
                ...(project.team ? [{ href: routes.team(project.team.id), label: project.team.name }] : []),
              ]}
              title={project.name}
              badge={<Badge>Your role: {ROLES[project.viewerRole].label}</Badge>}
              actions={<ProjectMenu project={project} />}
            />
            {project.archivedAt && (
              <Notice tone="warn" title="This project is archived" className="-mt-2">
                It has been read-only since <Time value={project.archivedAt} dateOnly />. An owner can put it
                back in use.
              </Notice>
            )}
            <NavTabs
              label="Project"
              className="-mt-3 border-b"
              links={[
                { href: home, label: "Designs" },
                { href: `${home}/members`, label: "Members" },
                { href: `${home}/audit`, label: "Audit trail" },
              ]}
            />
            <ProjectContext value={project}>{children}</ProjectContext>
          </Page>
        ) : (
          <NotFoundState thing="project" />
        )
      }
    </Loaded>
  );
}
