import { useReactiveVar } from "@apollo/client/react";
import { type ReactElement, type ReactNode, useLayoutEffect } from "react";
import { signInExpired } from "../../toolkit/graphql/expired-sign-in.ts";
import { setPageUser } from "../../toolkit/graphql/page-user.ts";
import { type Viewer, ViewerContext } from "../../toolkit/viewer/viewer.tsx";
import { SignInAgainDialog } from "./sign-in-again-dialog.tsx";
import { useOtherSignIn } from "./use-other-sign-in.ts";

interface ActingAsProps {
  viewer: Viewer;
  singleSignOn: string | null;
  children: ReactNode;
}

/** Whatever is done inside is done in this person's name, or waits until they are signed in again. */
export function ActingAs({ viewer, singleSignOn, children }: ActingAsProps): ReactElement {
  const expired = useReactiveVar(signInExpired);
  const other = useOtherSignIn(viewer.id);
  // A layout effect runs before the effects in which the children send their first requests.
  useLayoutEffect(() => setPageUser(viewer.id), [viewer.id]);
  return (
    <ViewerContext value={viewer}>
      {children}
      {expired && <SignInAgainDialog singleSignOn={singleSignOn} other={other} />}
    </ViewerContext>
  );
}
