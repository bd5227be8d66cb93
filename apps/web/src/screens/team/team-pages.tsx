"use client";

import { useQuery } from "@apollo/client/react";
import { type ReactElement, useState } from "react";
import { TeamAudit } from "../../features/audit/audit-page.tsx";
import { InviteButton } from "../../features/members/invite-button.tsx";
import { MemberList } from "../../features/members/member-list.tsx";
import { PendingInvitations } from "../../features/members/pending-invitations.tsx";
import type { Place } from "../../features/members/roles.ts";
import { ArchiveFilter } from "../../features/projects/archive.tsx";
import { NewProjectButton } from "../../features/projects/new-project.tsx";
import { ProjectList } from "../../features/projects/project-list.tsx";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { DocumentTitle, Section } from "../../toolkit/ui/page.tsx";
import { useTeam } from "./team-frame.tsx";

const TEAM_PROJECTS = graphql(`
  query TeamProjects($id: ID!, $archived: Boolean!, $after: String) {
    team(id: $id) {
      id
      projects(archived: $archived, order: NEWEST_FIRST, after: $after) {
        ...ProjectPage
      }
    }
  }
`);

export function TeamProjectsPage(): ReactElement {
  const team = useTeam();
  const [archived, setArchived] = useState(false);
  const query = useQuery(TEAM_PROJECTS, { variables: { id: team.id, archived } });
  return (
    <Section
      title="Projects"
      actions={
        <>
          <ArchiveFilter archived={archived} onChange={setArchived} />
          {team.viewerCan.createProject && <NewProjectButton teams={[team]} />}
        </>
      }
    >
      <DocumentTitle parts={[team.name]} />
      <Loaded query={query}>
        {({ team: found }) =>
          found && (
            <>
              <ProjectList projects={found.projects.nodes} archived={archived} />
              <ShowMore query={query} connection={found.projects} />
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

export function TeamMembersPage(): ReactElement {
  const { id, name, viewerCan } = useTeam();
  const place: Place = { kind: "team", id, name };
  return (
    <>
      <DocumentTitle parts={["Members", name]} />
      <Section
        title="Members"
        description="Each has their role on every project of the team."
        actions={viewerCan.manage && <InviteButton place={place} />}
      >
        <MemberList place={place} controls={viewerCan.manage ? "manage" : "leave"} />
      </Section>
      {viewerCan.manage && <PendingInvitations placeId={id} />}
    </>
  );
}

export function TeamAuditPage(): ReactElement {
  const { id, name } = useTeam();
  return (
    <>
      <DocumentTitle parts={["Audit trail", name]} />
      <TeamAudit teamId={id} />
    </>
  );
}
