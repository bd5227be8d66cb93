import type { ReactElement } from "react";
import { Time } from "../../toolkit/ui/time.tsx";

const SHORT_HASH = 12;

interface RevisionRecordProps {
  revision: { message: string; issuedAt: string; engine: string; hash: string };
  issuedBy: string;
}

/** What was said of a revision, and what identifies it. */
export function RevisionRecord({ revision, issuedBy }: RevisionRecordProps): ReactElement {
  const { message, issuedAt, engine, hash } = revision;
  return (
    <>
      {message && <p className="mb-0.5 max-w-3xl whitespace-pre-line text-ink">{message}</p>}
      <p className="text-xs">
        Issued by {issuedBy}, <Time value={issuedAt} /> · Engine {engine} ·{" "}
        <span title={`SHA-256 ${hash}`} className="whitespace-nowrap">
          Hash <code>{hash.slice(0, SHORT_HASH)}</code>
        </span>
      </p>
    </>
  );
}
