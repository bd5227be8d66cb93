import { Archive, ArchiveRestore, Copy, Pencil } from "lucide-react";
import type { ReactElement } from "react";
import { CopyDialog } from "../../features/designs/copy-dialog.tsx";
import type { OpenDesign } from "../../features/designs/open-design.ts";
import { useAfterDraftSaved } from "../../features/drafts/after-draft-saved.ts";
import { graphql } from "../../generated/index.ts";
import { ConfirmDialog } from "../../toolkit/graphql/confirm-dialog.tsx";
import { NameDialog } from "../../toolkit/graphql/name-dialog.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { MenuItem, MoreMenu } from "../../toolkit/ui/menu.tsx";
import { useDialog } from "../../toolkit/ui/use-dialog.ts";

const RENAME_DESIGN = graphql(`
  mutation RenameDesign($input: DesignRenameInput!) {
    designRename(input: $input) {
      design {
        id
        name
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

const ARCHIVE_DESIGN = graphql(`
  mutation ArchiveDesign($input: DesignArchiveInput!) {
    designArchive(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

const UNARCHIVE_DESIGN = graphql(`
  mutation UnarchiveDesign($input: DesignUnarchiveInput!) {
    designUnarchive(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

export function DesignMenu({ design }: { design: OpenDesign }): ReactElement {
  const { id, archivedAt, project, viewerCan } = design;
  const dialog = useDialog<"rename" | "copy" | "archive">();
  const afterDraftSaved = useAfterDraftSaved(design);
  const unarchive = useAction(UNARCHIVE_DESIGN, { refetch: ["OpenDesign"], toastErrors: true });
  return (
    <>
      <MoreMenu label="Design actions">
        {viewerCan.edit && (
          <MenuItem icon={Pencil} onSelect={dialog.opens("rename")}>
            Rename
          </MenuItem>
        )}
        <MenuItem icon={Copy} onSelect={() => void afterDraftSaved(dialog.opens("copy"))}>
          Copy to a new design
        </MenuItem>
        {viewerCan.edit && (
          <MenuItem icon={Archive} onSelect={() => void afterDraftSaved(dialog.opens("archive"))}>
            Archive
          </MenuItem>
        )}
        {archivedAt && project.viewerCan.edit && (
          <MenuItem icon={ArchiveRestore} onSelect={() => void unarchive.run({ input: { designId: id } })}>
            Put back in use
          </MenuItem>
        )}
      </MoreMenu>
      {dialog.shown === "rename" && <RenameDialog design={design} onClose={dialog.close} />}
      {dialog.shown === "copy" && (
        <CopyDialog design={design} projectId={project.id} onClose={dialog.close} />
      )}
      {dialog.shown === "archive" && <ArchiveDialog design={design} onClose={dialog.close} />}
    </>
  );
}

interface DialogProps {
  design: OpenDesign;
  onClose: () => void;
}

function RenameDialog({ design, onClose }: DialogProps): ReactElement {
  return (
    <NameDialog
      title="Rename the design"
      submitLabel="Rename"
      name={design.name}
      action={useAction(RENAME_DESIGN, { fields: ["name"] })}
      variables={(name) => ({ input: { designId: design.id, name } })}
      onClose={onClose}
    />
  );
}

function ArchiveDialog({ design, onClose }: DialogProps): ReactElement {
  return (
    <ConfirmDialog
      title={`Archive ${design.name}?`}
      description="It becomes read-only and leaves the lists. Its revisions keep their addresses, and you can put it back in use."
      submitLabel="Archive"
      action={useAction(ARCHIVE_DESIGN, { refetch: ["OpenDesign"] })}
      variables={{ input: { designId: design.id } }}
      onClose={onClose}
    />
  );
}
