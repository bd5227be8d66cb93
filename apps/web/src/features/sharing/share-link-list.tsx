import { Link2 } from "lucide-react";
import type { ReactElement } from "react";
import type { ShareLinkPageFragment } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { List, ListRow, RowIcon } from "../../toolkit/ui/list.tsx";
import { StandingBadge } from "../../toolkit/ui/standing-badge.tsx";
import { Time } from "../../toolkit/ui/time.tsx";

graphql(`
  fragment ShareLinkPage on ShareLinkConnection {
    nodes {
      id
      label
      standing
      expiresAt
      lastUsedAt
      createdBy {
        id
        name
      }
      revision {
        id
        number
        design {
          id
          name
        }
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

const REVOKE_SHARE_LINK = graphql(`
  mutation RevokeShareLink($input: ShareLinkRevokeInput!) {
    shareLinkRevoke(input: $input) {
      shareLink {
        id
        standing
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

export function ShareLinkList({ links }: { links: ShareLinkPageFragment["nodes"] }): ReactElement {
  const revoke = useAction(REVOKE_SHARE_LINK, { toastErrors: true });
  return (
    <List label="Share links">
      {links.map(({ id, label, standing, expiresAt, lastUsedAt, createdBy, revision }) => (
        <ListRow
          key={id}
          leading={<RowIcon icon={Link2} />}
          title={label || "Unlabelled link"}
          detail={
            <>
              {revision.design.name}, revision {revision.number} · Made by {createdBy.name}
              <br />
              {lastUsedAt ? "Last opened " : "Never opened"}
              {lastUsedAt && <Time value={lastUsedAt} />}
              {standing === "ACTIVE" && (
                <>
                  {" · Expires "}
                  <Time value={expiresAt} dateOnly />
                </>
              )}
            </>
          }
        >
          <StandingBadge standing={standing} />
          {standing === "ACTIVE" && (
            <Button size="sm" onClick={() => void revoke.run({ input: { shareLinkId: id } })}>
              Revoke
            </Button>
          )}
        </ListRow>
      ))}
    </List>
  );
}
