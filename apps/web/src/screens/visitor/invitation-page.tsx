"use client";

import { useQuery } from "@apollo/client/react";
import { useParams } from "next/navigation";
import { type ReactElement, useState } from "react";
import { ActingAs } from "../../features/accounts/acting-as.tsx";
import { signOut } from "../../features/accounts/auth-request.ts";
import { SignInInstead, SignUpForm } from "../../features/accounts/sign-up-form.tsx";
import { SingleSignOn } from "../../features/accounts/single-sign-on.tsx";
import { ROLES } from "../../features/members/roles.ts";
import type { InvitationOfferQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { useIdempotencyKey } from "../../toolkit/graphql/use-idempotency-key.ts";
import { routes } from "../../toolkit/routes.ts";
import { Button, ButtonLink } from "../../toolkit/ui/button.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { VisitorCard } from "./visitor-frame.tsx";

const INVITATION_OFFER = graphql(`
  query InvitationOffer($token: String!) {
    invitation(token: $token) {
      teamName
      projectName
      role
      invitedBy
    }
    site {
      singleSignOn
    }
    viewer {
      id
      name
      email
    }
  }
`);

const ACCEPT_INVITATION = graphql(`
  mutation AcceptInvitation($input: InvitationAcceptInput!) {
    invitationAccept(input: $input) {
      team {
        id
      }
      project {
        id
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

export function InvitationPage(): ReactElement {
  const { token } = useParams<{ token: string }>();
  const query = useQuery(INVITATION_OFFER, {
    variables: { token },
    fetchPolicy: "no-cache",
    context: { anonymous: true },
    ssr: false,
  });
  return (
    <Loaded query={query} keep>
      {(offer) => <ForFirstViewer token={token} {...offer} />}
    </Loaded>
  );
}

type InvitationProps = InvitationOfferQuery & { token: string };

/** The account that the page names is the one that joins. */
function ForFirstViewer(props: InvitationProps): ReactElement {
  const [viewer] = useState(props.viewer);
  const invitation = <Invitation {...props} viewer={viewer} />;
  if (!viewer) return invitation;
  return (
    <ActingAs viewer={viewer} singleSignOn={props.site.singleSignOn}>
      {invitation}
    </ActingAs>
  );
}

function Invitation({ token, invitation, site, viewer }: InvitationProps): ReactElement {
  const here = `/invite/${token}`;
  const idempotencyKey = useIdempotencyKey();
  const accept = useAction(ACCEPT_INVITATION);
  const [signedUp, setSignedUp] = useState(false);

  async function join(): Promise<void> {
    const joined = (await accept.run({ input: { token, idempotencyKey } }))?.invitationAccept;
    if (joined?.project) location.replace(routes.project(joined.project.id));
    else if (joined?.team) location.replace(routes.team(joined.team.id));
  }

  if (!invitation) {
    return (
      <VisitorCard
        title="This invitation is no longer open"
        description="It has been used or withdrawn, or it has expired. Ask whoever sent it for a new link."
      >
        <ButtonLink href={viewer ? "/" : "/sign-in"} size="lg">
          {viewer ? "Go to your projects" : "Sign in"}
        </ButtonLink>
      </VisitorCard>
    );
  }

  const role = ROLES[invitation.role];
  const otherAccount = viewer && (
    <>
      Signed in as {viewer.email}.{" "}
      <button type="button" className="link" onClick={() => void signOut(here)}>
        Use another account
      </button>
    </>
  );
  return (
    <VisitorCard
      title={`Join ${invitation.teamName ?? invitation.projectName}`}
      description={`${invitation.invitedBy} invites you to this ${invitation.teamName ? "team" : "project"}.`}
      footer={otherAccount ?? <SignInInstead next={here} />}
    >
      <p className="rounded-lg bg-sunken px-3 py-2">
        <span className="block font-medium">Your role: {role.label}</span>
        <span className="text-muted">{role.description}</span>
      </p>
      {accept.error && <Notice tone="fail">{accept.error}</Notice>}
      {viewer || signedUp ? (
        <Button variant="primary" size="lg" pending={accept.pending} onClick={() => void join()}>
          Accept invitation
        </Button>
      ) : (
        <>
          <SingleSignOn provider={site.singleSignOn} next={here} invitationToken={token} />
          <SignUpForm
            submitLabel="Create account and join"
            invitationToken={token}
            onSignedUp={() => {
              setSignedUp(true);
              return join();
            }}
          />
        </>
      )}
    </VisitorCard>
  );
}
