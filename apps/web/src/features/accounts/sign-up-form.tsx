import Link from "next/link";
import type { ReactElement } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import { TextField } from "../../toolkit/ui/field.tsx";
import { Form } from "../../toolkit/ui/form.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { useText } from "../../toolkit/ui/use-text.ts";
import { useAuthRequest } from "./auth-request.ts";
import { NewPasswordField } from "./new-password-field.tsx";
import { withNext } from "./next-page.ts";

interface SignUpFormProps {
  submitLabel: string;
  invitationToken?: string;
  onSignedUp: () => unknown;
}

export function SignUpForm({ submitLabel, invitationToken, onSignedUp }: SignUpFormProps): ReactElement {
  const name = useText();
  const email = useText();
  const password = useText();
  const request = useAuthRequest("sign-up/email");

  async function signUp(): Promise<void> {
    const account = { name: name.value, email: email.value, password: password.value };
    if (await request.send({ ...account, invitationToken })) onSignedUp();
  }

  return (
    <Form className="gap-4" onSubmit={signUp}>
      <TextField
        label="Name"
        hint="As it should appear on your revisions and reviews."
        autoComplete="name"
        required
        autoFocus
        {...name}
      />
      <TextField label="Email" type="email" autoComplete="username" required {...email} />
      <NewPasswordField label="Password" {...password} />
      {request.error && <Notice tone="fail">{request.error}</Notice>}
      <Button type="submit" variant="primary" size="lg" pending={request.pending}>
        {submitLabel}
      </Button>
    </Form>
  );
}

export function SignInInstead({ next }: { next: string }): ReactElement {
  return (
    <>
      Have an account?{" "}
      <Link href={withNext("/sign-in", next)} className="link">
        Sign in
      </Link>
    </>
  );
}
