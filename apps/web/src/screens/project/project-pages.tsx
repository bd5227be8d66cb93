"use client";

import { type ReactElement, useState } from "react";
import { ProjectAudit } from "../../features/audit/audit-page.tsx";
import { EngineDrift } from "../../features/audit/engine-drift.tsx";
import { DesignList } from "../../features/designs/design-list.tsx";
import { NewDesignButton } from "../../features/designs/new-design.tsx";
import { InviteButton } from "../../features/members/invite-button.tsx";
import { MemberList } from "../../features/members/member-list.tsx";
import { PendingInvitations } from "../../features/members/pending-invitations.tsx";
import type { Place } from "../../features/members/roles.ts";
import { ArchiveFilter } from "../../features/projects/archive.tsx";
import { ProjectShareLinks } from "../../features/sharing/project-share-links.tsx";
import { routes } from "../../toolkit/routes.ts";
import { ButtonLink } from "../../toolkit/ui/button.tsx";
import { DocumentTitle, Section } from "../../toolkit/ui/page.tsx";
import { useProject } from "./open-project.ts";

export function ProjectDesignsPage(): ReactElement {
  const { id, name, viewerCan } = useProject();
  const [archived, setArchived] = useState(false);
  return (
    <>
      <DocumentTitle parts={[name]} />
      <EngineDrift projectId={id} />
      <Section
        title="Designs"
        actions={
          <>
            <ArchiveFilter archived={archived} onChange={setArchived} />
            {viewerCan.edit && <NewDesignButton projectId={id} />}
          </>
        }
      >
        <DesignList projectId={id} archived={archived} canEdit={viewerCan.edit} />
      </Section>
    </>
  );
}

export function ProjectMembersPage(): ReactElement {
  const { id, name, team, viewerCan } = useProject();
  const place: Place = { kind: "project", id, name };
  return (
    <>
      <DocumentTitle parts={["Members", name]} />
      <Section
        title="Guests"
        description={
          team
            ? "People with a role on this project alone."
            : "People with a role on this project alone. Members of the team that owns it can also open it."
        }
        actions={viewerCan.manage && <InviteButton place={place} />}
      >
        <MemberList place={place} controls={viewerCan.manage ? "manage" : "leave"} />
      </Section>
      {viewerCan.manage && <PendingInvitations placeId={id} />}
      {team && (
        <Section
          title="Team members"
          description={`Everyone in ${team.name} has their team role here.`}
          actions={<ButtonLink href={`${routes.team(team.id)}/members`}>Open the team</ButtonLink>}
        >
          <MemberList place={{ kind: "team", ...team }} controls="none" />
        </Section>
      )}
      <ProjectShareLinks projectId={id} />
    </>
  );
}

export function ProjectAuditPage(): ReactElement {
  const { id, name } = useProject();
  return (
    <>
      <DocumentTitle parts={["Audit trail", name]} />
      <ProjectAudit projectId={id} />
    </>
  );
}
