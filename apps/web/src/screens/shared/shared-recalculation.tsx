import { useQuery } from "@apollo/client/react";
import { ENGINE_VERSION, type Verdict } from "@shorebook/calc";
import type { ReactElement } from "react";
import { RecalculationNotice } from "../../features/audit/recalculation-notice.tsx";
import { graphql } from "../../generated/index.ts";

const RECALCULATION = graphql(`
  query SharedRecalculation($token: String!) {
    sharedRevision(token: $token) {
      recalculation {
        ...Recalculated
      }
    }
  }
`);

interface SharedRecalculationProps {
  token: string;
  revision: { engine: string; verdict: Verdict };
}

export function SharedRecalculation({ token, revision }: SharedRecalculationProps): ReactElement {
  const { data, error } = useQuery(RECALCULATION, {
    variables: { token },
    context: { anonymous: true },
    // A shared revision has no id to merge on, so in the cache this answer would replace the page's.
    fetchPolicy: "no-cache",
    nextFetchPolicy: "no-cache",
    skip: revision.engine === ENGINE_VERSION,
  });
  return (
    <RecalculationNotice
      stored={revision}
      recalculation={data?.sharedRevision?.recalculation}
      failed={error !== undefined}
      advice="Ask whoever sent this link before you work from it."
    />
  );
}
