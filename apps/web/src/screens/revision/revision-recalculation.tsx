import { useQuery } from "@apollo/client/react";
import { ENGINE_VERSION, type Verdict } from "@shorebook/calc";
import type { ReactElement } from "react";
import { RecalculationNotice } from "../../features/audit/recalculation-notice.tsx";
import { graphql } from "../../generated/index.ts";

const RECALCULATION = graphql(`
  query RevisionRecalculation($id: ID!) {
    revision(id: $id) {
      id
      recalculation {
        ...Recalculated
      }
    }
  }
`);

/** Asked for apart from the revision, so that its stored results never wait for a calculation. */
export function RevisionRecalculation({
  revision,
}: {
  revision: { id: string; engine: string; verdict: Verdict };
}): ReactElement {
  const { id, engine } = revision;
  const { data, error } = useQuery(RECALCULATION, { variables: { id }, skip: engine === ENGINE_VERSION });
  return (
    <RecalculationNotice
      stored={revision}
      recalculation={data?.revision?.recalculation}
      failed={error !== undefined}
      advice="Look at the design again: issue a new revision, and have it reviewed."
    />
  );
}
