import type { ApolloClient, OperationVariables, TypedDocumentNode } from "@apollo/client";
import { useApolloClient } from "@apollo/client/react";
import { useEffect, useEffectEvent } from "react";
import { defer, EMPTY, mergeMap, type Observable, retry, timer } from "rxjs";
import { retryDelay } from "../../toolkit/graphql/connection.ts";
import { hasErrorCode } from "../../toolkit/graphql/errors.ts";

/**
 * A subscription's messages, through a restart of the server too. When access ends, the page's queries are
 * asked again, so that it shows what the person may still see.
 */
export function liveData<Data, Variables extends OperationVariables>(
  client: ApolloClient,
  subscription: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Observable<Data> {
  return defer(() =>
    client.subscribe<Data, OperationVariables>({ query: subscription, variables, fetchPolicy: "no-cache" }),
  ).pipe(
    mergeMap(({ data, error }) => {
      if (error) throw error;
      return data ? [data] : [];
    }),
    retry({
      resetOnSuccess: true,
      delay(error, attempt) {
        if (!hasErrorCode(error, "NOT_FOUND")) return timer(retryDelay(attempt));
        client.refetchQueries({ include: "active" }).catch(() => undefined);
        return EMPTY;
      },
    }),
  );
}

/** Keeps a subscription up while mounted. */
export function useLive<Data, Variables extends OperationVariables>(
  subscription: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  onData: (data: Data) => void,
): void {
  const client = useApolloClient();
  const deliver = useEffectEvent(onData);
  const variablesText = JSON.stringify(variables);
  useEffect(() => {
    const running = liveData(client, subscription, JSON.parse(variablesText)).subscribe((data) =>
      deliver(data),
    );
    return () => running.unsubscribe();
  }, [client, subscription, variablesText]);
}
