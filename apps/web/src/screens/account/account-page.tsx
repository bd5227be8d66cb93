"use client";

import { useQuery } from "@apollo/client/react";
import type { ReactElement } from "react";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { List, ListRow } from "../../toolkit/ui/list.tsx";
import { DocumentTitle, Section } from "../../toolkit/ui/page.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { describeDevice } from "./describe-device.ts";
import { SignInMethods } from "./sign-in-methods.tsx";

const SIGN_INS = graphql(`
  query SignIns {
    signIns {
      id
      createdAt
      lastActiveAt
      ipAddress
      userAgent
      current
    }
    signInMethods
  }
`);

const END_SIGN_IN = graphql(`
  mutation EndSignIn($input: SignInEndInput!) {
    signInEnd(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

export function AccountPage(): ReactElement {
  const query = useQuery(SIGN_INS);
  const end = useAction(END_SIGN_IN, { refetch: ["SignIns"], toastErrors: true });
  return (
    <>
      <DocumentTitle parts={["Account"]} />
      {query.data && <SignInMethods methods={query.data.signInMethods} onChanged={() => query.refetch()} />}
      <Section
        title="Sign-ins"
        description="The browsers that are signed in as you. End any that you do not recognise, and change your password."
      >
        <Loaded query={query} keep>
          {({ signIns }) => (
            <List label="Sign-ins">
              {signIns.map(({ id, userAgent, ipAddress, createdAt, lastActiveAt, current }) => (
                <ListRow
                  key={id}
                  title={describeDevice(userAgent)}
                  detail={
                    <>
                      Signed in <Time value={createdAt} />
                      {ipAddress && ` from ${ipAddress}`} · last active <Time value={lastActiveAt} dateOnly />
                    </>
                  }
                >
                  {current ? (
                    <Badge tone="info">This browser</Badge>
                  ) : (
                    <Button size="sm" onClick={() => void end.run({ input: { id } })}>
                      End sign-in
                    </Button>
                  )}
                </ListRow>
              ))}
            </List>
          )}
        </Loaded>
      </Section>
    </>
  );
}
