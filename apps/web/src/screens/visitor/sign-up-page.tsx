"use client";

import { useSearchParams } from "next/navigation";
import type { ReactElement } from "react";
import { safeNext } from "../../features/accounts/next-page.ts";
import { SignInInstead, SignUpForm } from "../../features/accounts/sign-up-form.tsx";
import { SingleSignOn } from "../../features/accounts/single-sign-on.tsx";
import { useSite } from "../../features/accounts/site.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { VisitorCard } from "./visitor-frame.tsx";

const DESCRIPTIONS = {
  OPEN: undefined,
  FIRST_ACCOUNT: "Yours is the first account on this site. Others will join by your invitation.",
  INVITATION: "New accounts on this site need an invitation. Ask a team owner for a link, and open it.",
};

export function SignUpPage(): ReactElement {
  const next = safeNext(useSearchParams().get("next"));
  return (
    <Loaded query={useSite()} keep>
      {({ site }) => (
        <VisitorCard
          title="Create your account"
          description={DESCRIPTIONS[site.signUp]}
          footer={<SignInInstead next={next} />}
        >
          {site.signUp !== "INVITATION" && (
            <>
              <SingleSignOn provider={site.singleSignOn} next={next} />
              <SignUpForm submitLabel="Create account" onSignedUp={() => location.assign(next)} />
            </>
          )}
        </VisitorCard>
      )}
    </Loaded>
  );
}
