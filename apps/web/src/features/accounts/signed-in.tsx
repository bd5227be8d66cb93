"use client";

import { useRouter } from "next/navigation";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import type { SiteQuery } from "../../generated/graphql.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ActingAs } from "./acting-as.tsx";
import { withNext } from "./next-page.ts";
import { useSite } from "./site.ts";

/** Sends a visitor to sign in. Once it shows its page it never takes it away, whatever happens to the sign-in. */
export function SignedIn({ children }: { children: ReactNode }): ReactElement {
  return (
    <Loaded query={useSite()} keep>
      {(data) => <Gate {...data}>{children}</Gate>}
    </Loaded>
  );
}

function Gate({ site, viewer: current, children }: SiteQuery & { children: ReactNode }): ReactNode {
  const router = useRouter();
  const [viewer] = useState(current);
  const entrance = site.signUp === "FIRST_ACCOUNT" ? "/sign-up" : "/sign-in";

  useEffect(() => {
    if (!viewer) router.replace(withNext(entrance, location.pathname + location.search + location.hash));
  }, [viewer, entrance, router]);

  if (!viewer) return null;
  return (
    <ActingAs viewer={viewer} singleSignOn={site.singleSignOn}>
      {children}
    </ActingAs>
  );
}
