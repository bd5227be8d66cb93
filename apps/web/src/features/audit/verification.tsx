import { useQuery } from "@apollo/client/react";
import type { ReactElement } from "react";
import { graphql } from "../../generated/index.ts";
import { describeError } from "../../toolkit/graphql/errors.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { plural } from "../../toolkit/ui/plural.ts";

const VERIFY = graphql(`
  query VerifyTrail($trailId: ID!) {
    node(id: $trailId) {
      id
      ... on Project {
        auditVerification {
          ...TrailVerdict
        }
      }
      ... on Team {
        auditVerification {
          ...TrailVerdict
        }
      }
    }
  }

  fragment TrailVerdict on AuditVerification {
    problem {
      message
    }
    eventCount
    revisionCount
    decisionCount
    head
  }
`);

export function Verification({ trailId }: { trailId: string }): ReactElement | null {
  const { data, error, loading, refetch } = useQuery(VERIFY, {
    variables: { trailId },
    fetchPolicy: "network-only",
  });
  const again = (
    <Button size="sm" pending={loading} onClick={() => void refetch().catch(() => undefined)}>
      Check again
    </Button>
  );
  if (error)
    return (
      <Notice tone="warn" title="The trail could not be checked" action={again}>
        {describeError(error)}
      </Notice>
    );
  if (!data) {
    return (
      <div data-loading>
        <Notice tone="neutral" title="Checking the trail">
          Following the chain from its first event.
        </Notice>
      </div>
    );
  }
  if (!data.node || !("auditVerification" in data.node)) return null;

  const { problem, eventCount, revisionCount, decisionCount, head } = data.node.auditVerification;
  if (problem) {
    return (
      <Notice tone="fail" title="The trail does not verify" action={again}>
        {problem.message} Tell whoever runs this site, and keep any earlier exports.
      </Notice>
    );
  }
  const records =
    revisionCount > 0 &&
    `, with ${plural(revisionCount, "revision")} and ${plural(decisionCount, "decision")}`;
  return (
    <Notice tone="pass" title="The trail is intact" action={again}>
      Checked up to event {eventCount.toLocaleString("en-US")} (hash{" "}
      <span className="font-mono" title={head}>
        {head.slice(0, 12)}
      </span>
      ){records}.
    </Notice>
  );
}
