import { ApolloLink, CombinedGraphQLErrors, makeVar } from "@apollo/client";
import { catchError, defer, mergeMap, type Observable, of, Subject, switchMap, take, throwError } from "rxjs";
import { hasErrorCode } from "./errors.ts";

/** True while requests are waiting for the user to sign in again. */
export const signInExpired = makeVar(false);
export const signInRenewals = new Subject<void>();

export function reportSignedInAgain(): void {
  signInExpired(false);
  signInRenewals.next();
}

/**
 * Holds a request that was refused for want of a sign-in and sends it again afterwards, so that its
 * caller only sees a slow answer. A page open to visitors opts out with `context: { anonymous: true }`.
 */
export const expiredSignInLink = new ApolloLink((operation, forward) => {
  if (operation.getContext().anonymous) return forward(operation);

  const afterSignIn = (): Observable<ApolloLink.Result> => {
    signInExpired(true);
    return signInRenewals.pipe(take(1), switchMap(send));
  };
  const send = (): Observable<ApolloLink.Result> =>
    defer(() => forward(operation)).pipe(
      mergeMap((result) => {
        // `viewer` answers a visitor with null where other fields refuse.
        if ("data" in result && result.data?.viewer === null) return afterSignIn();
        const error = "errors" in result && result.errors && new CombinedGraphQLErrors(result);
        return hasErrorCode(error, "UNAUTHENTICATED") ? throwError(() => error) : of(result);
      }),
      catchError((error) =>
        hasErrorCode(error, "UNAUTHENTICATED") ? afterSignIn() : throwError(() => error),
      ),
    );
  return send();
});
