import { useQuery } from "@apollo/client/react";
import type { SiteQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import type { Loadable } from "../../toolkit/graphql/loaded.tsx";

export const SITE = graphql(`
  query Site {
    site {
      signUp
      mailEnabled
      singleSignOn
    }
    viewer {
      id
      name
      email
    }
  }
`);

/** How people get in to this site, and who is signed in, if anyone. */
export function useSite(): Loadable<SiteQuery> {
  return useQuery(SITE, { fetchPolicy: "cache-first", context: { anonymous: true }, ssr: false });
}
