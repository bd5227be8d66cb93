import { useQuery } from "@apollo/client/react";
import { MailOpen } from "lucide-react";
import type { ReactElement } from "react";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { List, ListRow, RowIcon } from "../../toolkit/ui/list.tsx";
import { Section } from "../../toolkit/ui/page.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { toast } from "../../toolkit/ui/toast.tsx";
import { ROLES } from "./roles.ts";

const INVITATIONS = graphql(`
  query Invitations($id: ID!, $after: String) {
    node(id: $id) {
      id
      ... on Team {
        invitations(after: $after) {
          ...InvitationPage
        }
      }
      ... on Project {
        invitations(after: $after) {
          ...InvitationPage
        }
      }
    }
  }

  fragment InvitationPage on InvitationConnection {
    nodes {
      id
      role
      email
      expiresAt
      createdBy {
        name
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

const REVOKE_INVITATION = graphql(`
  mutation RevokeInvitation($input: InvitationRevokeInput!) {
    invitationRevoke(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

export function PendingInvitations({ placeId }: { placeId: string }): ReactElement {
  const query = useQuery(INVITATIONS, { variables: { id: placeId } });
  const revoke = useAction(REVOKE_INVITATION, { refetch: ["Invitations"], toastErrors: true });

  async function withdraw(invitationId: string): Promise<void> {
    if (await revoke.run({ input: { invitationId } })) toast("The invitation's link no longer works.");
  }

  return (
    <Loaded query={query}>
      {({ node }) =>
        node &&
        "invitations" in node &&
        node.invitations.nodes.length > 0 && (
          <Section title="Open invitations">
            <List label="Open invitations">
              {node.invitations.nodes.map(({ id, role, email, expiresAt, createdBy }) => (
                <ListRow
                  key={id}
                  leading={<RowIcon icon={MailOpen} />}
                  title={email ?? "Whoever has the link"}
                  detail={
                    <>
                      Invited by {createdBy.name} · Expires <Time value={expiresAt} />
                    </>
                  }
                >
                  <Badge>{ROLES[role].label}</Badge>
                  <Button size="sm" onClick={() => void withdraw(id)}>
                    Withdraw
                  </Button>
                </ListRow>
              ))}
            </List>
            <ShowMore query={query} connection={node.invitations} />
          </Section>
        )
      }
    </Loaded>
  );
}
