import type { RevisionPageQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";

export const REVISION = graphql(`
  query RevisionPage($id: ID!) {
    revision(id: $id) {
      id
      number
      message
      hash
      engine
      status
      verdict
      issuedAt
      issuedBy {
        id
        name
      }
      canonicalJson
      design {
        id
        name
        archivedAt
        viewerCan {
          edit
          share
        }
      }
      project {
        id
        name
        archivedAt
      }
    }
  }
`);

export type Revision = NonNullable<RevisionPageQuery["revision"]>;
