import { useQuery } from "@apollo/client/react";
import type { DraftAndLatestQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import type { Loadable } from "../../toolkit/graphql/loaded.tsx";

const DRAFT_AND_LATEST = graphql(`
  query DraftAndLatest($designId: ID!) {
    design(id: $designId) {
      id
      draft {
        id
        version
        document
      }
      latestRevision {
        id
        number
        canonicalJson
      }
    }
  }
`);

export type DraftAndLatest = NonNullable<DraftAndLatestQuery["design"]>;

/**
 * Kept out of the cache, so that it never changes under the reader: the version that they go on to issue or
 * replace is the one that they were shown.
 */
export function useDraftAndLatest(designId: string, { skip = false } = {}): Loadable<DraftAndLatestQuery> {
  return useQuery(DRAFT_AND_LATEST, {
    variables: { designId },
    skip,
    fetchPolicy: "no-cache",
    nextFetchPolicy: "no-cache",
  });
}
