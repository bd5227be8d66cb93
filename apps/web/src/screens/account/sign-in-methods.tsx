import { Building2, Check, LockKeyhole } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { type ReactElement, useState } from "react";
import { useAuthRequest } from "../../features/accounts/auth-request.ts";
import { NewPasswordField } from "../../features/accounts/new-password-field.tsx";
import { useSite } from "../../features/accounts/site.ts";
import type { SignInMethod } from "../../generated/graphql.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Button, ButtonLink } from "../../toolkit/ui/button.tsx";
import { FormDialog } from "../../toolkit/ui/dialog.tsx";
import { TextField } from "../../toolkit/ui/field.tsx";
import { List, ListRow, RowIcon } from "../../toolkit/ui/list.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { Section } from "../../toolkit/ui/page.tsx";
import { toast } from "../../toolkit/ui/toast.tsx";
import { useText } from "../../toolkit/ui/use-text.ts";

const NOT_CONNECTED = "Single sign-on was not connected. The provider must give this account's mail address.";

export function SignInMethods({
  methods,
  onChanged,
}: {
  methods: SignInMethod[];
  onChanged: () => unknown;
}): ReactElement {
  const provider = useSite().data?.site.singleSignOn;
  const link = useAuthRequest("link-social");
  const linkError = useSearchParams().has("error") ? (link.error ?? NOT_CONNECTED) : link.error;
  const [changing, setChanging] = useState(false);
  const hasPassword = methods.includes("PASSWORD");

  async function connect(): Promise<void> {
    const reply = await link.send({
      provider: "oidc",
      callbackURL: "/account",
      errorCallbackURL: "/account",
    });
    if (reply?.url) location.assign(reply.url);
  }

  return (
    <Section title="How you sign in">
      {linkError && <Notice tone="fail">{linkError}</Notice>}
      <List label="Ways to sign in">
        <ListRow
          leading={<RowIcon icon={LockKeyhole} />}
          title="Password"
          detail={hasPassword ? "Changing it ends your other sign-ins." : "You have none."}
        >
          {hasPassword ? (
            <Button size="sm" onClick={() => setChanging(true)}>
              Change password
            </Button>
          ) : (
            <ButtonLink size="sm" href="/reset-password">
              Set a password
            </ButtonLink>
          )}
        </ListRow>
        {provider && (
          <ListRow leading={<RowIcon icon={Building2} />} title={provider} detail="Single sign-on">
            {methods.includes("SINGLE_SIGN_ON") ? (
              <Badge tone="pass" icon={Check}>
                Connected
              </Badge>
            ) : (
              <Button size="sm" pending={link.pending} onClick={() => void connect()}>
                Connect
              </Button>
            )}
          </ListRow>
        )}
      </List>
      {changing && <ChangePasswordDialog onClose={() => setChanging(false)} onChanged={onChanged} />}
    </Section>
  );
}

function ChangePasswordDialog(props: { onClose: () => void; onChanged: () => unknown }): ReactElement {
  const current = useText();
  const chosen = useText();
  const request = useAuthRequest("change-password");

  async function change(): Promise<void> {
    if (!(await request.send({ currentPassword: current.value, newPassword: chosen.value }))) return;
    toast("Your password is changed.");
    props.onChanged();
    props.onClose();
  }

  return (
    <FormDialog
      title="Change password"
      description="This also ends your sign-ins in other browsers."
      submitLabel="Change password"
      pending={request.pending}
      error={request.error}
      onSubmit={change}
      onClose={props.onClose}
    >
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        required
        {...current}
      />
      <NewPasswordField label="New password" {...chosen} />
    </FormDialog>
  );
}
