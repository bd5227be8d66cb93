import { useQuery } from "@apollo/client/react";
import { Download, KeyRound } from "lucide-react";
import type { ReactElement } from "react";
import { graphql } from "../../generated/index.ts";
import { useDownload } from "../../toolkit/downloads/use-download.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { Button, buttonClass } from "../../toolkit/ui/button.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";

const SIGNING_KEY = graphql(`
  query SigningKey {
    signingKey {
      fingerprint
    }
  }
`);

const CODE = "mt-1 block rounded-md bg-sunken px-3 py-2 font-mono text-xs wrap-anywhere";

export function ExportDialog({
  projectId,
  onClose,
}: {
  projectId: string;
  onClose: () => void;
}): ReactElement {
  const download = useDownload();
  return (
    <Dialog
      size="md"
      title="Export the project's record"
      description="One signed file with every revision, decision and event. Anyone can check it without an account."
      onClose={onClose}
      footer={
        <>
          <a href="/public-key.pem" download="public-key.pem" className={buttonClass()}>
            <KeyRound aria-hidden className="size-4" />
            Download public key
          </a>
          <Button
            variant="primary"
            icon={Download}
            pending={download.pending}
            onClick={() => download.start(`/api/projects/${projectId}/export`)}
          >
            Download export
          </Button>
        </>
      }
    >
      <p>
        This checks the chain, the signature and the hashes, and recalculates each revision:
        <code className={CODE}>shorebook verify FILE --public-key public-key.pem</code>
      </p>
      <Loaded query={useQuery(SIGNING_KEY)}>
        {({ signingKey }) => (
          <p>
            Whoever checks it should get the key from this site, not with the file. Its fingerprint is:
            <code className={CODE}>{signingKey.fingerprint}</code>
          </p>
        )}
      </Loaded>
    </Dialog>
  );
}
