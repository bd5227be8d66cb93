import type { ReactElement } from "react";
import { reportSignedInAgain } from "../../toolkit/graphql/expired-sign-in.ts";
import { Button, ButtonLink } from "../../toolkit/ui/button.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { TextField } from "../../toolkit/ui/field.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { useText } from "../../toolkit/ui/use-text.ts";
import { useViewer, type Viewer } from "../../toolkit/viewer/viewer.tsx";
import { useAuthRequest } from "./auth-request.ts";

interface Props {
  singleSignOn: string | null;
  /** Who has signed in to this browser since the page was opened. */
  other: Viewer | undefined;
}

/** Only the same person may carry on here: the work that waits on this page will be saved in their name. */
export function SignInAgainDialog({ singleSignOn, other }: Props): ReactElement {
  const { name, email } = useViewer();
  const password = useText();
  const request = useAuthRequest("sign-in/email");

  async function signIn(): Promise<void> {
    if (await request.send({ email, password: password.value })) reportSignedInAgain();
  }

  return (
    <Dialog
      title={other ? "Someone else has signed in" : "Sign in again"}
      description={
        other
          ? `This page belongs to ${name}, and saves nothing until they sign in again. It then carries on with nothing lost.`
          : "Your sign-in has ended. Nothing on this page is lost: it carries on once you are back."
      }
      onSubmit={signIn}
      footer={
        <>
          <ButtonLink href="/sign-in" target="_blank" variant="ghost" className="mr-auto -ml-3">
            {singleSignOn ? `Use ${singleSignOn} in a new tab` : "Sign in from a new tab"}
          </ButtonLink>
          <Button type="submit" variant="primary" pending={request.pending}>
            Sign in
          </Button>
        </>
      }
    >
      {other && (
        <Notice tone="warn" title={`This browser is now signed in as ${other.name} (${other.email})`}>
          <button type="button" className="link" onClick={() => location.reload()}>
            Continue as {other.name}
          </button>{" "}
          instead, and unsaved edits and unsent comments are kept here for {name}.
        </Notice>
      )}
      <TextField label="Email" type="email" autoComplete="username" readOnly value={email} />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        required
        autoFocus
        {...password}
      />
      {request.error && <Notice tone="fail">{request.error}</Notice>}
    </Dialog>
  );
}
