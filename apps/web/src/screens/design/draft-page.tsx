"use client";

import type { ReactElement } from "react";
import { useOpenDesign } from "../../features/designs/open-design.ts";
import { DocumentTitle } from "../../toolkit/ui/page.tsx";
import { DraftWorkspace } from "./draft-workspace.tsx";

export function DraftPage(): ReactElement {
  const { id, name, project, viewerCan } = useOpenDesign();
  return (
    <>
      <DocumentTitle parts={[name, project.name]} />
      <DraftWorkspace key={id} designId={id} readOnly={!viewerCan.edit} />
    </>
  );
}
