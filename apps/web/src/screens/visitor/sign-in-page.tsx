"use client";

import Link from "next/link";
import { useSearchParams } from "next/navigation";
import type { ReactElement } from "react";
import { useAuthRequest } from "../../features/accounts/auth-request.ts";
import { safeNext, withNext } from "../../features/accounts/next-page.ts";
import { describeSingleSignOnError, SingleSignOn } from "../../features/accounts/single-sign-on.tsx";
import { useSite } from "../../features/accounts/site.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { TextField } from "../../toolkit/ui/field.tsx";
import { Form } from "../../toolkit/ui/form.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { useText } from "../../toolkit/ui/use-text.ts";
import { VisitorCard } from "./visitor-frame.tsx";

export function SignInPage(): ReactElement {
  const search = useSearchParams();
  const next = safeNext(search.get("next"));
  const singleSignOnError = search.get("error");
  const email = useText();
  const password = useText();
  const request = useAuthRequest("sign-in/email");

  async function signIn(): Promise<void> {
    if (await request.send({ email: email.value, password: password.value })) location.assign(next);
  }

  const signUpLink = (
    <>
      New here?{" "}
      <Link href={withNext("/sign-up", next)} className="link">
        Create an account
      </Link>
    </>
  );
  return (
    <Loaded query={useSite()} keep>
      {({ site }) => (
        <VisitorCard
          title="Sign in"
          footer={
            site.signUp === "INVITATION" ? "New here? Ask a team owner for an invitation link." : signUpLink
          }
        >
          {singleSignOnError && <Notice tone="fail">{describeSingleSignOnError(singleSignOnError)}</Notice>}
          <SingleSignOn provider={site.singleSignOn} next={next} />
          <Form className="gap-4" onSubmit={signIn}>
            <TextField label="Email" type="email" autoComplete="username" required autoFocus {...email} />
            <TextField
              label="Password"
              type="password"
              autoComplete="current-password"
              required
              {...password}
            />
            {request.error && <Notice tone="fail">{request.error}</Notice>}
            <Button type="submit" variant="primary" size="lg" pending={request.pending}>
              Sign in
            </Button>
          </Form>
          <Link href="/reset-password" className="link self-center">
            Forgot your password?
          </Link>
        </VisitorCard>
      )}
    </Loaded>
  );
}
