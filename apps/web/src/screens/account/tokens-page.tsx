"use client";

import { useQuery } from "@apollo/client/react";
import { KeyRound, Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { ApiTokensQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { ConfirmDialog } from "../../toolkit/graphql/confirm-dialog.tsx";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { List, ListRow, RowIcon } from "../../toolkit/ui/list.tsx";
import { DocumentTitle, Section } from "../../toolkit/ui/page.tsx";
import { StandingBadge } from "../../toolkit/ui/standing-badge.tsx";
import { EmptyCard } from "../../toolkit/ui/states.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { NewTokenDialog, TOKEN_ACCESS } from "./new-token-dialog.tsx";

const API_TOKENS = graphql(`
  query ApiTokens($after: String) {
    viewer {
      id
      apiTokens(after: $after) {
        nodes {
          id
          name
          hint
          access
          confined
          standing
          expiresAt
          lastUsedAt
          project {
            id
            name
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const REVOKE_TOKEN = graphql(`
  mutation RevokeToken($input: ApiTokenRevokeInput!) {
    apiTokenRevoke(input: $input) {
      apiToken {
        id
        standing
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

type Token = NonNullable<ApiTokensQuery["viewer"]>["apiTokens"]["nodes"][number];

export function TokensPage(): ReactElement {
  const query = useQuery(API_TOKENS);
  const [creating, setCreating] = useState(false);
  return (
    <Section
      title="API tokens"
      description={
        <>
          A token lets a script act as you, within your roles. Try queries in the{" "}
          <a href="/explorer" target="_blank" className="link">
            API explorer
          </a>
          .
        </>
      }
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
          New token
        </Button>
      }
    >
      <DocumentTitle parts={["API tokens"]} />
      <Loaded query={query} keep>
        {({ viewer }) =>
          viewer?.apiTokens.nodes.length ? (
            <>
              <List label="API tokens">
                {viewer.apiTokens.nodes.map((token) => (
                  <TokenRow key={token.id} token={token} />
                ))}
              </List>
              <ShowMore query={query} connection={viewer.apiTokens} />
            </>
          ) : (
            <EmptyCard icon={KeyRound} title="No tokens yet">
              Make one for each script or system, so that you can revoke one without stopping the rest.
            </EmptyCard>
          )
        }
      </Loaded>
      {creating && <NewTokenDialog onClose={() => setCreating(false)} />}
    </Section>
  );
}

function reachOf({ confined, project }: Token): string {
  if (!confined) return "All your projects";
  return project?.name ?? "A project that you can no longer open";
}

function TokenRow({ token }: { token: Token }): ReactElement {
  const { name, hint, access, standing, expiresAt, lastUsedAt } = token;
  const [revoking, setRevoking] = useState(false);
  return (
    <ListRow
      leading={<RowIcon icon={KeyRound} />}
      title={
        <>
          {name} <span className="ml-1 font-mono text-xs font-normal text-muted">…{hint}</span>
        </>
      }
      detail={
        <>
          {TOKEN_ACCESS[access].label} · {reachOf(token)} · {lastUsedAt ? "Last used " : "Never used"}
          {lastUsedAt && <Time value={lastUsedAt} />}
          {standing === "ACTIVE" && (expiresAt ? " · Expires " : " · Never expires")}
          {standing === "ACTIVE" && expiresAt && <Time value={expiresAt} dateOnly />}
        </>
      }
    >
      <StandingBadge standing={standing} />
      {standing === "ACTIVE" && (
        <Button size="sm" aria-label={`Revoke ${name}`} onClick={() => setRevoking(true)}>
          Revoke
        </Button>
      )}
      {revoking && <RevokeDialog token={token} onClose={() => setRevoking(false)} />}
    </ListRow>
  );
}

function RevokeDialog({ token, onClose }: { token: Token; onClose: () => void }): ReactElement {
  return (
    <ConfirmDialog
      title={`Revoke ${token.name}?`}
      description="Anything that uses this token stops working at once. This cannot be undone."
      submitLabel="Revoke"
      danger
      action={useAction(REVOKE_TOKEN)}
      variables={{ input: { apiTokenId: token.id } }}
      onClose={onClose}
    />
  );
}
