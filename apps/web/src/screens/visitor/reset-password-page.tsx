"use client";

import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { type ReactElement, useState } from "react";
import { useAuthRequest } from "../../features/accounts/auth-request.ts";
import { NewPasswordField } from "../../features/accounts/new-password-field.tsx";
import { useSite } from "../../features/accounts/site.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { Button, ButtonLink } from "../../toolkit/ui/button.tsx";
import { TextField } from "../../toolkit/ui/field.tsx";
import { Form } from "../../toolkit/ui/form.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { useText } from "../../toolkit/ui/use-text.ts";
import { VisitorCard } from "./visitor-frame.tsx";

export function ResetPasswordPage(): ReactElement {
  const token = useSearchParams().get("token");
  return (
    <Loaded query={useSite()} keep>
      {({ site }) => (
        <VisitorCard
          title="Reset your password"
          footer={
            <Link href="/sign-in" className="link">
              Back to sign in
            </Link>
          }
        >
          {token ? <ChoosePassword token={token} /> : site.mailEnabled ? <RequestLink /> : <AskOperator />}
        </VisitorCard>
      )}
    </Loaded>
  );
}

function AskOperator(): ReactElement {
  return (
    <>
      <p>This site sends no mail. Whoever runs it can make you a reset link with this command:</p>
      <code className="rounded-md bg-sunken px-3 py-2 text-xs">shorebook reset-password YOUR_EMAIL</code>
    </>
  );
}

function RequestLink(): ReactElement {
  const email = useText();
  const request = useAuthRequest("request-password-reset");
  const [sent, setSent] = useState(false);
  if (sent) return <Notice tone="pass">If {email.value} has an account, a reset link is on its way.</Notice>;
  return (
    <Form
      className="gap-4"
      onSubmit={async () => setSent(Boolean(await request.send({ email: email.value })))}
    >
      <TextField label="Email" type="email" autoComplete="username" required autoFocus {...email} />
      {request.error && <Notice tone="fail">{request.error}</Notice>}
      <Button type="submit" variant="primary" size="lg" pending={request.pending}>
        Send a reset link
      </Button>
    </Form>
  );
}

function ChoosePassword({ token }: { token: string }): ReactElement {
  const password = useText();
  const request = useAuthRequest("reset-password");
  const [changed, setChanged] = useState(false);
  if (changed) {
    return (
      <>
        <Notice tone="pass">Your password is changed.</Notice>
        <ButtonLink href="/sign-in" variant="primary" size="lg">
          Sign in
        </ButtonLink>
      </>
    );
  }
  return (
    <Form
      className="gap-4"
      onSubmit={async () => setChanged(Boolean(await request.send({ token, newPassword: password.value })))}
    >
      <NewPasswordField label="New password" {...password} />
      {request.error && (
        <Notice tone="fail">
          {request.error}{" "}
          <Link href="/reset-password" className="link">
            Get a new link
          </Link>
        </Notice>
      )}
      <Button type="submit" variant="primary" size="lg" pending={request.pending}>
        Set password
      </Button>
    </Form>
  );
}
