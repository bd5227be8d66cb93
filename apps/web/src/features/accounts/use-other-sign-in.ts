import { useApolloClient } from "@apollo/client/react";
import { useEffect, useState } from "react";
import { catchError, defer, EMPTY, filter, fromEvent, map, merge, Observable, switchMap } from "rxjs";
import { reportSignedInAgain, signInExpired, signInRenewals } from "../../toolkit/graphql/expired-sign-in.ts";
import type { Viewer } from "../../toolkit/viewer/viewer.tsx";
import { SITE } from "./site.ts";

/** A tab says here whose it is, when it opens and when that person signs in again. */
const CHANNEL = "shorebook.sign-in";

const expiries = new Observable<void>((subscriber) => {
  let stop = signInExpired.onNextChange(function listen(expired) {
    stop = signInExpired.onNextChange(listen);
    if (expired) subscriber.next();
  });
  return () => stop();
});

/**
 * Who else this browser is signed in as, if anyone. The page is stopped as soon as that is known, and carries
 * on once its own person is back. This only tells them early: it is the server that refuses.
 */
export function useOtherSignIn(userId: string): Viewer | undefined {
  const client = useApolloClient();
  const [other, setOther] = useState<Viewer>();

  useEffect(() => {
    const tabs = new BroadcastChannel(CHANNEL);
    const whoIsSignedIn = defer(() =>
      client.query({
        query: SITE,
        fetchPolicy: "no-cache",
        context: { anonymous: true, anyUser: true, skipLine: true },
      }),
    ).pipe(
      map(({ data }) => data?.viewer),
      catchError(() => EMPTY),
    );
    const news = merge(
      fromEvent(window, "focus"),
      fromEvent<MessageEvent>(tabs, "message").pipe(filter(({ data }) => data !== userId || signInExpired())),
    );

    const watching = merge(
      news.pipe(map(() => ({ mayResume: true }))),
      // To resume on a refusal's own prompting could send the refused request round for ever.
      merge(expiries, signInRenewals).pipe(map(() => ({ mayResume: false }))),
    )
      .pipe(switchMap(({ mayResume }) => whoIsSignedIn.pipe(map((viewer) => ({ viewer, mayResume })))))
      .subscribe(({ viewer, mayResume }) => {
        const stranger = viewer && viewer.id !== userId ? viewer : undefined;
        setOther(stranger);
        if (stranger) signInExpired(true);
        else if (viewer && mayResume && signInExpired()) reportSignedInAgain();
      });

    tabs.postMessage(userId);
    watching.add(signInRenewals.subscribe(() => tabs.postMessage(userId)));
    return () => {
      watching.unsubscribe();
      tabs.close();
    };
  }, [client, userId]);

  return other;
}
