import { useQuery } from "@apollo/client/react";
import type { RevisionReviewQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import type { Loadable } from "../../toolkit/graphql/loaded.tsx";

const REVISION_REVIEW = graphql(`
  query RevisionReview($revisionId: ID!) {
    revision(id: $revisionId) {
      id
      number
      hash
      status
      ...CheckSummary
      reservations
      authors {
        id
      }
      reviews {
        reviewer {
          id
          name
        }
        requestedBy {
          name
        }
        requestedAt
        dueOn
        isPending
        approvalBar
        currentDecision {
          ...GivenDecision
        }
      }
      decisions(last: 100) {
        nodes {
          ...GivenDecision
          isCurrent
          reviewer {
            name
          }
        }
      }
      previous {
        id
        reviews {
          reviewer {
            id
          }
        }
      }
      supersededBy {
        id
        number
        status
      }
      project {
        id
      }
      design {
        id
        viewerCan {
          edit
          review
        }
        latestApprovedRevision {
          id
          number
        }
      }
    }
  }

  fragment GivenDecision on ReviewDecision {
    id
    decision
    note
    reservations
    decidedAt
  }
`);

export type ReviewedRevision = NonNullable<RevisionReviewQuery["revision"]>;
export type Review = ReviewedRevision["reviews"][number];

/** The name to give an action's `refetch`. */
export const REVIEW_QUERY = "RevisionReview";

export function useReview(revisionId: string): Loadable<RevisionReviewQuery> {
  return useQuery(REVISION_REVIEW, { variables: { revisionId } });
}
