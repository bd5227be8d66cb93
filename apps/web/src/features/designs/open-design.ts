import { createContext, use } from "react";
import type { OpenDesignQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";

export const DESIGN = graphql(`
  query OpenDesign($id: ID!) {
    design(id: $id) {
      id
      name
      archivedAt
      viewerCan {
        edit
      }
      latestRevision {
        id
        number
      }
      project {
        id
        name
        archivedAt
        viewerCan {
          edit
        }
      }
    }
  }
`);

export type OpenDesign = NonNullable<OpenDesignQuery["design"]>;

export const DesignContext = createContext<OpenDesign | null>(null);

export function useOpenDesign(): OpenDesign {
  const design = use(DesignContext);
  if (!design) throw new Error("useOpenDesign needs a page inside <DesignFrame>.");
  return design;
}
