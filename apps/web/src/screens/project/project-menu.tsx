import { Archive, ArchiveRestore, FileDown, ListChecks, Pencil } from "lucide-react";
import type { ReactElement } from "react";
import { graphql } from "../../generated/index.ts";
import { useDownload } from "../../toolkit/downloads/use-download.ts";
import { ConfirmDialog } from "../../toolkit/graphql/confirm-dialog.tsx";
import { NameDialog } from "../../toolkit/graphql/name-dialog.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { ButtonLink } from "../../toolkit/ui/button.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../../toolkit/ui/menu.tsx";
import { useDialog } from "../../toolkit/ui/use-dialog.ts";
import type { Project } from "./open-project.ts";

const RENAME_PROJECT = graphql(`
  mutation RenameProject($input: ProjectRenameInput!) {
    projectRename(input: $input) {
      project {
        id
        name
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

const ARCHIVE_PROJECT = graphql(`
  mutation ArchiveProject($input: ProjectArchiveInput!) {
    projectArchive(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

const UNARCHIVE_PROJECT = graphql(`
  mutation UnarchiveProject($input: ProjectUnarchiveInput!) {
    projectUnarchive(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

export function ProjectMenu({ project }: { project: Project }): ReactElement {
  const dialog = useDialog<"rename" | "archive">();
  const exportFile = useDownload();
  const unarchive = useAction(UNARCHIVE_PROJECT, { refetch: ["ProjectFrame"], toastErrors: true });
  return (
    <>
      <ButtonLink href={`/checks?project=${project.id}`} icon={ListChecks}>
        Checks
      </ButtonLink>
      <MoreMenu label="Project actions">
        <MenuItem icon={FileDown} onSelect={() => exportFile.start(`/api/projects/${project.id}/export`)}>
          Export with its audit trail
        </MenuItem>
        {project.viewerCan.manage && (
          <>
            <MenuSeparator />
            {project.archivedAt ? (
              <MenuItem
                icon={ArchiveRestore}
                onSelect={() => void unarchive.run({ input: { projectId: project.id } })}
              >
                Put back in use
              </MenuItem>
            ) : (
              <>
                <MenuItem icon={Pencil} onSelect={dialog.opens("rename")}>
                  Rename
                </MenuItem>
                <MenuItem icon={Archive} onSelect={dialog.opens("archive")}>
                  Archive
                </MenuItem>
              </>
            )}
          </>
        )}
      </MoreMenu>
      {dialog.shown === "rename" && <RenameDialog project={project} onClose={dialog.close} />}
      {dialog.shown === "archive" && <ArchiveDialog project={project} onClose={dialog.close} />}
    </>
  );
}

interface DialogProps {
  project: Project;
  onClose: () => void;
}

function RenameDialog({ project, onClose }: DialogProps): ReactElement {
  return (
    <NameDialog
      title="Rename the project"
      submitLabel="Rename"
      name={project.name}
      action={useAction(RENAME_PROJECT, { fields: ["name"] })}
      variables={(name) => ({ input: { projectId: project.id, name } })}
      onClose={onClose}
    />
  );
}

function ArchiveDialog({ project, onClose }: DialogProps): ReactElement {
  return (
    <ConfirmDialog
      title={`Archive ${project.name}?`}
      description="It becomes read-only and leaves the lists. Nothing is erased, and you can put it back in use."
      submitLabel="Archive"
      action={useAction(ARCHIVE_PROJECT, { refetch: ["ProjectFrame"] })}
      variables={{ input: { projectId: project.id } }}
      onClose={onClose}
    />
  );
}
