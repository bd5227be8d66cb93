import { Braces, Copy, GitCompareArrows, History, Link2, PencilLine } from "lucide-react";
import type { ReactElement } from "react";
import { CopyDialog } from "../../features/designs/copy-dialog.tsx";
import { QueryDialog } from "../../features/revisions/query-dialog.tsx";
import { RestoreDialog } from "../../features/revisions/restore-dialog.tsx";
import { ShareDialog } from "../../features/sharing/share-dialog.tsx";
import { DownloadMenu } from "../../toolkit/downloads/download-menu.tsx";
import { routes } from "../../toolkit/routes.ts";
import { Button, ButtonLink } from "../../toolkit/ui/button.tsx";
import { MenuItem, MenuLink, MenuSeparator, MoreMenu } from "../../toolkit/ui/menu.tsx";
import { useDialog } from "../../toolkit/ui/use-dialog.ts";
import type { Revision } from "./open-revision.ts";

export function RevisionActions({ revision }: { revision: Revision }): ReactElement {
  const { id, number, design, project } = revision;
  const dialog = useDialog<"share" | "query" | "restore" | "copy">();
  return (
    <>
      {number > 1 && (
        <ButtonLink icon={GitCompareArrows} href={routes.compare(design.id, number - 1, number)}>
          Changes
        </ButtonLink>
      )}
      <DownloadMenu base={`/api/revisions/${id}`} />
      {design.viewerCan.share && (
        <Button icon={Link2} onClick={dialog.opens("share")}>
          Share
        </Button>
      )}
      <Button icon={Braces} onClick={dialog.opens("query")}>
        Query this
      </Button>
      <MoreMenu label="Revision actions">
        <MenuLink icon={PencilLine} href={routes.design(design.id)}>
          Open the draft
        </MenuLink>
        <MenuLink icon={GitCompareArrows} href={routes.compare(design.id, number, "draft")}>
          Compare with the draft
        </MenuLink>
        <MenuSeparator />
        {design.viewerCan.edit && (
          <MenuItem icon={History} onSelect={dialog.opens("restore")}>
            Restore into the draft
          </MenuItem>
        )}
        <MenuItem icon={Copy} onSelect={dialog.opens("copy")}>
          Copy to a new design
        </MenuItem>
      </MoreMenu>
      {dialog.shown === "share" && <ShareDialog revision={revision} onClose={dialog.close} />}
      {dialog.shown === "query" && <QueryDialog revisionId={id} onClose={dialog.close} />}
      {dialog.shown === "restore" && (
        <RestoreDialog designId={design.id} revision={revision} onClose={dialog.close} />
      )}
      {dialog.shown === "copy" && (
        <CopyDialog design={design} projectId={project.id} revision={revision} onClose={dialog.close} />
      )}
    </>
  );
}
