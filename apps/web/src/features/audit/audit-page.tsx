"use client";

import { useQuery } from "@apollo/client/react";
import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { routes } from "../../toolkit/routes.ts";
import { Button, ButtonLink } from "../../toolkit/ui/button.tsx";
import { Section } from "../../toolkit/ui/page.tsx";
import { ExportDialog } from "./export-dialog.tsx";
import { Timeline } from "./timeline.tsx";
import { Verification } from "./verification.tsx";

export function ProjectAudit({ projectId }: { projectId: string }): ReactElement {
  const [exporting, setExporting] = useState(false);
  return (
    <Section
      title="Audit trail"
      description="Every change to this project. Each event is chained to the one before it, so none can be altered unnoticed."
      actions={
        <Button icon={Download} onClick={() => setExporting(true)}>
          Export
        </Button>
      }
    >
      <Verification trailId={projectId} />
      <Timeline trailId={projectId} projectId={projectId} />
      {exporting && <ExportDialog projectId={projectId} onClose={() => setExporting(false)} />}
    </Section>
  );
}

export function TeamAudit({ teamId }: { teamId: string }): ReactElement {
  return (
    <Section
      title="Audit trail"
      description="Changes to the team, its members and their tokens. Each project has a trail of its own."
    >
      <Verification trailId={teamId} />
      <Timeline trailId={teamId} />
    </Section>
  );
}

const PROJECT_OF_DESIGN = graphql(`
  query ProjectOfDesign($designId: ID!) {
    design(id: $designId) {
      id
      project {
        id
      }
    }
  }
`);

export function DesignAudit({ designId }: { designId: string }): ReactElement {
  return (
    <Loaded query={useQuery(PROJECT_OF_DESIGN, { variables: { designId } })}>
      {({ design }) =>
        design && (
          <Section
            title="Audit trail"
            description="This design's part of the project's trail."
            actions={
              <ButtonLink href={`${routes.project(design.project.id)}/audit`}>Verify or export</ButtonLink>
            }
          >
            <Timeline trailId={design.project.id} projectId={design.project.id} designId={designId} />
          </Section>
        )
      }
    </Loaded>
  );
}
