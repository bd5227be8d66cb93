import { ApolloLink } from "@apollo/client";
import { OperationTypeNode } from "graphql";
import { concat, defer, EMPTY, finalize, type Observable, Subject } from "rxjs";

/**
 * Holds a query back until the same query, asked earlier, has ended. The cache keeps whichever answer
 * arrives last, so a slow old answer would otherwise replace a newer one. A query that bypasses the cache
 * may set `skipLine` in its context.
 */
export function inOrderLink(): ApolloLink {
  const lines = new Map<string, Observable<never>>();
  return new ApolloLink((operation, forward) => {
    if (operation.operationType !== OperationTypeNode.QUERY || operation.getContext().skipLine)
      return forward(operation);
    const key = JSON.stringify([operation.operationName, operation.variables]);
    return defer(() => {
      const earlier = lines.get(key) ?? EMPTY;
      const ended = new Subject<never>();
      const line = concat(earlier, ended);
      lines.set(key, line);
      line.subscribe({ complete: () => lines.get(key) === line && lines.delete(key) });
      const answer = defer(() => forward(operation));
      return concat(earlier, answer).pipe(finalize(() => ended.complete()));
    });
  });
}
