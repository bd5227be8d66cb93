"use client";

import type { ReactElement } from "react";
import { DesignAudit } from "../../features/audit/audit-page.tsx";
import { useOpenDesign } from "../../features/designs/open-design.ts";
import { DocumentTitle, Page } from "../../toolkit/ui/page.tsx";

export function DesignAuditPage(): ReactElement {
  const { id, name } = useOpenDesign();
  return (
    <Page>
      <DocumentTitle parts={["Audit trail", name]} />
      <DesignAudit designId={id} />
    </Page>
  );
}
