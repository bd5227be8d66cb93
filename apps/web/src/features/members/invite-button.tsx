import { UserRoundPlus } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Role } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { useIdempotencyKey } from "../../toolkit/graphql/use-idempotency-key.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { SecretDialog } from "../../toolkit/ui/copy.tsx";
import { FormDialog } from "../../toolkit/ui/dialog.tsx";
import { useExpiry } from "../../toolkit/ui/expiry.tsx";
import { RadioCards, TextField } from "../../toolkit/ui/field.tsx";
import { useText } from "../../toolkit/ui/use-text.ts";
import { useSite } from "../accounts/site.ts";
import { type Place, ROLE_OPTIONS, ROLES } from "./roles.ts";

const CREATE_INVITATION = graphql(`
  mutation CreateInvitation($input: InvitationCreateInput!) {
    invitationCreate(input: $input) {
      url
      userErrors {
        ...Refusal
      }
    }
  }
`);

export function InviteButton({ place }: { place: Place }): ReactElement {
  const [inviting, setInviting] = useState(false);
  return (
    <>
      <Button variant="primary" icon={UserRoundPlus} onClick={() => setInviting(true)}>
        Invite to {place.kind}
      </Button>
      {inviting && <InviteDialog place={place} onClose={() => setInviting(false)} />}
    </>
  );
}

function InviteDialog({ place, onClose }: { place: Place; onClose: () => void }): ReactElement {
  const mailEnabled = useSite().data?.site.mailEnabled ?? false;
  const [role, setRole] = useState<Role>("REVIEWER");
  const email = useText();
  const { expiresAt, field: expiryField } = useExpiry([1, 7, 14, 28], 7);
  const idempotencyKey = useIdempotencyKey();
  const create = useAction(CREATE_INVITATION, { refetch: ["Invitations"], fields: ["email"] });
  const [url, setUrl] = useState<string | null>();

  async function invite(): Promise<void> {
    const to = place.kind === "team" ? { teamId: place.id } : { projectId: place.id };
    const input = { ...to, role, email: email.value || null, expiresAt, idempotencyKey };
    setUrl((await create.run({ input }))?.invitationCreate.url);
  }

  if (url) {
    return (
      <SecretDialog title="The invitation is ready" label="Invitation link" secret={url} onClose={onClose}>
        {mailEnabled && email.value
          ? `It is also being mailed to ${email.value}. `
          : "Send it to one person. "}
        Whoever uses it first joins {place.name} as {ROLES[role].label.toLowerCase()}.
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title={`Invite to ${place.name}`}
      description={
        place.kind === "team"
          ? "A member has their role on every project of the team."
          : "A guest sees this project and nothing else of the team."
      }
      submitLabel="Create invitation"
      pending={create.pending}
      error={create.error}
      onSubmit={invite}
      onClose={onClose}
    >
      <TextField
        label="Email (optional)"
        type="email"
        autoComplete="off"
        hint={
          mailEnabled
            ? "The link is mailed there."
            : "Only a note of whom it is for: you send the link yourself."
        }
        error={create.fieldError("email")}
        {...email}
      />
      <RadioCards label="Role" options={ROLE_OPTIONS} value={role} onChange={setRole} />
      {expiryField}
    </FormDialog>
  );
}
