import { stripIgnoredCharacters } from "graphql";
import { ExternalLink } from "lucide-react";
import Link from "next/link";
import { type ReactElement, useState } from "react";
import { buttonClass } from "../../toolkit/ui/button.tsx";
import { CopyButton } from "../../toolkit/ui/copy.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { Tabs } from "../../toolkit/ui/tabs.tsx";

const FORMS = [
  { value: "graphql", label: "GraphQL" },
  { value: "curl", label: "curl" },
] as const;

function queryOf(revisionId: string): string {
  return `query {
  revision(id: ${JSON.stringify(revisionId)}) {
    number
    status
    hash
    results {
      units
      cases { id thrust thrustDepth }
      checks { id title status utilization demand capacity unit }
      envelope { points { depth total caseId } }
    }
  }
}`;
}

function curlOf(query: string): string {
  return [
    `curl ${location.origin}/graphql`,
    '--header "Authorization: Bearer $SHOREBOOK_TOKEN"',
    '--header "Content-Type: application/json"',
    `--data '${JSON.stringify({ query: stripIgnoredCharacters(query) })}'`,
  ].join(" \\\n  ");
}

export function QueryDialog({
  revisionId,
  onClose,
}: {
  revisionId: string;
  onClose: () => void;
}): ReactElement {
  const [form, setForm] = useState<(typeof FORMS)[number]["value"]>("graphql");
  const query = queryOf(revisionId);
  const text = form === "graphql" ? query : curlOf(query);
  return (
    <Dialog
      title="Query this revision"
      description={
        <>
          A script with an{" "}
          <Link href="/account/tokens" className="link">
            API token
          </Link>{" "}
          reads the same stored numbers as this page.
        </>
      }
      size="md"
      onClose={onClose}
      footer={
        <>
          <CopyButton text={text} />
          <a
            href={`/explorer?query=${encodeURIComponent(query)}`}
            target="_blank"
            className={buttonClass({ variant: "primary" })}
          >
            <ExternalLink aria-hidden className="size-4" />
            Run in the explorer
          </a>
        </>
      }
    >
      <Tabs
        label="Form"
        options={FORMS}
        value={form}
        onChange={setForm}
        className="shrink-0"
        panelClassName="mt-3"
      >
        <pre className="min-h-60 rounded-lg bg-sunken p-3 text-xs wrap-anywhere whitespace-pre-wrap">
          {text}
        </pre>
      </Tabs>
    </Dialog>
  );
}
