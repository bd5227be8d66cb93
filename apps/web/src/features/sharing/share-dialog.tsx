import { useQuery } from "@apollo/client/react";
import { type ReactElement, useState } from "react";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { useIdempotencyKey } from "../../toolkit/graphql/use-idempotency-key.ts";
import { SecretDialog } from "../../toolkit/ui/copy.tsx";
import { FormDialog } from "../../toolkit/ui/dialog.tsx";
import { useExpiry } from "../../toolkit/ui/expiry.tsx";
import { TextField } from "../../toolkit/ui/field.tsx";
import { useText } from "../../toolkit/ui/use-text.ts";
import { ShareLinkList } from "./share-link-list.tsx";

const REVISION_SHARE_LINKS = graphql(`
  query RevisionShareLinks($id: ID!, $after: String) {
    revision(id: $id) {
      id
      shareLinks(after: $after) {
        ...ShareLinkPage
      }
    }
  }
`);

const CREATE_SHARE_LINK = graphql(`
  mutation CreateShareLink($input: ShareLinkCreateInput!) {
    shareLinkCreate(input: $input) {
      url
      userErrors {
        ...Refusal
      }
    }
  }
`);

interface ShareDialogProps {
  revision: { id: string; number: number };
  onClose: () => void;
}

export function ShareDialog({ revision: { id, number }, onClose }: ShareDialogProps): ReactElement {
  const query = useQuery(REVISION_SHARE_LINKS, { variables: { id } });
  const label = useText();
  const { expiresAt, field: expiryField } = useExpiry([1, 7, 30, 90, 180], 30);
  const idempotencyKey = useIdempotencyKey();
  const create = useAction(CREATE_SHARE_LINK, { fields: ["label"] });
  const [url, setUrl] = useState<string | null>();

  async function share(): Promise<void> {
    const input = { revisionId: id, label: label.value.trim() || null, expiresAt, idempotencyKey };
    setUrl((await create.run({ input }))?.shareLinkCreate.url);
  }

  if (url) {
    return (
      <SecretDialog title="The link is ready" label="Share link" secret={url} onClose={onClose}>
        Anyone who has it can read revision {number} until it expires or you revoke it.
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title={`Share revision ${number}`}
      description="A link lets someone with no account read and download this revision, and nothing else of the project."
      size="md"
      submitLabel="Create link"
      pending={create.pending}
      error={create.error}
      onSubmit={share}
      onClose={onClose}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          label="Whom it is for (optional)"
          hint="They do not see this."
          autoComplete="off"
          error={create.fieldError("label")}
          {...label}
        />
        {expiryField}
      </div>
      <Loaded query={query}>
        {({ revision }) =>
          revision &&
          revision.shareLinks.nodes.length > 0 && (
            <div className="flex flex-col gap-2">
              <h3 className="font-medium">Links to this revision</h3>
              <ShareLinkList links={revision.shareLinks.nodes} />
              <ShowMore query={query} connection={revision.shareLinks} />
            </div>
          )
        }
      </Loaded>
    </FormDialog>
  );
}
