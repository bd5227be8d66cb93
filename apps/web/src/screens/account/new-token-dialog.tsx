import { type ReactElement, useState } from "react";
import { useProjectChoices } from "../../features/projects/use-project-choices.ts";
import type { TokenAccess } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { NameDialog } from "../../toolkit/graphql/name-dialog.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { useIdempotencyKey } from "../../toolkit/graphql/use-idempotency-key.ts";
import { SecretDialog } from "../../toolkit/ui/copy.tsx";
import { useExpiry } from "../../toolkit/ui/expiry.tsx";
import { RadioCards, Select } from "../../toolkit/ui/field.tsx";

const CREATE_TOKEN = graphql(`
  mutation CreateToken($input: ApiTokenCreateInput!) {
    apiTokenCreate(input: $input) {
      token
      userErrors {
        ...Refusal
      }
    }
  }
`);

export const TOKEN_ACCESS = {
  READ: { value: "READ", label: "Read", description: "Queries, subscriptions and downloads." },
  WRITE: {
    value: "WRITE",
    label: "Read and write",
    description: "Also makes changes. It can never give a review decision or manage credentials.",
  },
} as const;

export function NewTokenDialog({ onClose }: { onClose: () => void }): ReactElement {
  const [access, setAccess] = useState<TokenAccess>("READ");
  const [projectId, setProjectId] = useState("");
  const projects = useProjectChoices();
  const { expiresAt, field: expiryField } = useExpiry([7, 30, 90, 365, Infinity], 90);
  const idempotencyKey = useIdempotencyKey();
  const create = useAction(CREATE_TOKEN, { refetch: ["ApiTokens"], fields: ["name"] });
  const [secret, setSecret] = useState<string | null>(null);

  if (secret) {
    return (
      <SecretDialog title="The token is ready" label="Token" secret={secret} onClose={onClose}>
        Send it to <code>{location.origin}/graphql</code> in the header{" "}
        <code>Authorization: Bearer TOKEN</code>.
      </SecretDialog>
    );
  }
  return (
    <NameDialog
      title="New API token"
      description="Name it for the script or system that will use it. The audit trail shows that name."
      submitLabel="Create token"
      action={create}
      variables={(name) => ({
        input: { name, access, projectId: projectId || null, expiresAt, idempotencyKey },
      })}
      onDone={({ apiTokenCreate }) => setSecret(apiTokenCreate.token)}
      onClose={onClose}
    >
      <RadioCards label="Access" options={Object.values(TOKEN_ACCESS)} value={access} onChange={setAccess} />
      <Select
        label="Project"
        options={[{ value: "", label: "All your projects" }, ...projects]}
        value={projectId}
        onChange={setProjectId}
      />
      {expiryField}
    </NameDialog>
  );
}
