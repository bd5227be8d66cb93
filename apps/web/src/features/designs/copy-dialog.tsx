import { useRouter } from "next/navigation";
import { type ReactElement, useState } from "react";
import { graphql } from "../../generated/index.ts";
import { NameDialog } from "../../toolkit/graphql/name-dialog.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { useIdempotencyKey } from "../../toolkit/graphql/use-idempotency-key.ts";
import { routes } from "../../toolkit/routes.ts";
import { Select } from "../../toolkit/ui/field.tsx";
import { useProjectChoices } from "../projects/use-project-choices.ts";

const COPY_DESIGN = graphql(`
  mutation CopyDesign($input: DesignCopyInput!) {
    designCopy(input: $input) {
      design {
        id
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

interface CopyDialogProps {
  design: { id: string; name: string };
  projectId: string;
  /** The draft is copied unless this is given. */
  revision?: { id: string; number: number };
  onClose: () => void;
}

export function CopyDialog({ design, projectId, revision, onClose }: CopyDialogProps): ReactElement {
  const router = useRouter();
  const idempotencyKey = useIdempotencyKey();
  const projects = useProjectChoices().filter(({ editable }) => editable);
  const [chosen, setChosen] = useState(projectId);
  const target = projects.some(({ value }) => value === chosen) ? chosen : "";
  return (
    <NameDialog
      title="Copy to a new design"
      description={`The copy starts from ${revision ? `revision ${revision.number}` : "the draft"}, with no revisions, reviews or comments. Anyone with unapproved work in it cannot approve the copy.`}
      submitLabel="Copy"
      name={`${design.name} (copy)`}
      action={useAction(COPY_DESIGN, { fields: ["name"] })}
      variables={(name) => ({
        input: { designId: design.id, revisionId: revision?.id, projectId: target, name, idempotencyKey },
      })}
      onDone={({ designCopy: { design: copy } }) => copy && router.push(routes.design(copy.id))}
      onClose={onClose}
    >
      <Select
        label="Project"
        hint="One in which you are a designer or an owner."
        required
        options={target ? projects : [{ value: "", label: "Choose a project" }, ...projects]}
        value={target}
        onChange={setChosen}
      />
    </NameDialog>
  );
}
