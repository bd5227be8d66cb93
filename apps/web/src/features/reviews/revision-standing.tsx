"use client";

import { VERDICT_NAMES } from "@shorebook/calc/internal";
import Link from "next/link";
import type { ReactElement } from "react";
import { routes } from "../../toolkit/routes.ts";
import { ButtonLink } from "../../toolkit/ui/button.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { STATUSES } from "./status-badge.tsx";
import { useReview } from "./use-review.ts";

function RevisionLink({ id, number }: { id: string; number: number }): ReactElement {
  return (
    <Link className="link" href={routes.revision(id)}>
      revision {number}
    </Link>
  );
}

/** Says whether the revision on screen is the latest approved, and whether it is superseded. */
export function RevisionStanding({ revisionId }: { revisionId: string }): ReactElement | null {
  const { data, previousData } = useReview(revisionId);
  const revision = (data ?? previousData)?.revision;
  if (revision?.id !== revisionId) return null;
  const { supersededBy: later, design, number, status, verdict } = revision;
  const approved = design.latestApprovedRevision;
  const compare = (from: number, to: number): ReactElement => (
    <ButtonLink size="sm" href={routes.compare(design.id, from, to)}>
      Compare {from} with {to}
    </ButtonLink>
  );

  if (approved?.id === revisionId) {
    return (
      <Notice
        tone={verdict === "PASS" ? "info" : "warn"}
        title="Latest approved revision"
        action={later && compare(number, later.number)}
      >
        {verdict !== "PASS" && `It was approved although its verdict is ${VERDICT_NAMES[verdict]}. `}
        {status === "APPROVED_AS_NOTED" && "It was approved as noted: read the reviewers' notes. "}
        {later && (
          <>
            The newer <RevisionLink {...later} /> is not approved (
            {STATUSES[later.status].label.toLowerCase()}).{" "}
          </>
        )}
        An approval is a record of review, not a professional seal.
      </Notice>
    );
  }
  if (later) {
    return (
      <Notice
        tone="warn"
        title={`Superseded by revision ${later.number}`}
        action={compare(number, later.number)}
      >
        {approved?.id !== later.id && (
          <>
            The latest is <RevisionLink {...later} />.{" "}
          </>
        )}
        {approved ? (
          <>
            The latest approved is <RevisionLink {...approved} />.
          </>
        ) : (
          "No revision is approved."
        )}
      </Notice>
    );
  }
  return approved ? (
    <Notice tone="neutral" action={compare(approved.number, number)}>
      This revision is not approved. The latest approved is <RevisionLink {...approved} />.
    </Notice>
  ) : null;
}
