import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from "@apollo/client";
import { GraphQLWsLink } from "@apollo/client/link/subscriptions";
import { OperationTypeNode } from "graphql";
import { possibleTypes } from "../../generated/possible-types.ts";
import { createSocket, reportConnection } from "./connection.ts";
import { expiredSignInLink, signInRenewals } from "./expired-sign-in.ts";
import { inOrderLink } from "./in-order.ts";
import { pageUserHeaders } from "./page-user.ts";

/** A load, pipe or check keeps its id from one revision to the next, so only Node ids are identities. */
const NODE_TYPES = new Set<string>(possibleTypes.Node);

async function watchedFetch(...request: Parameters<typeof fetch>): Promise<Response> {
  try {
    const response = await fetch(...request);
    reportConnection([502, 503, 504].includes(response.status) ? "offline" : "online");
    return response;
  } catch (error) {
    if (error instanceof TypeError) reportConnection("offline");
    throw error;
  }
}

/** Only a request that asks who is signed in, and keeps the answer out of the cache, sets `anyUser`. */
const pageUserLink = new ApolloLink((operation, forward) => {
  if (!operation.getContext().anyUser) operation.setContext({ headers: pageUserHeaders() });
  return forward(operation);
});

export function createApolloClient(): ApolloClient {
  const socket = createSocket();
  // The socket carries the cookie it was opened with, so a new sign-in needs a new socket.
  if (typeof window !== "undefined") signInRenewals.subscribe(() => socket.terminate());

  return new ApolloClient({
    link: expiredSignInLink.split(
      ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
      new GraphQLWsLink(socket),
      ApolloLink.from([inOrderLink(), pageUserLink, new HttpLink({ uri: "/graphql", fetch: watchedFetch })]),
    ),
    cache: new InMemoryCache({
      possibleTypes,
      typePolicies: {
        Viewer: { merge: true },
        ProjectPermissions: { merge: true },
        TeamPermissions: { merge: true },
      },
      dataIdFromObject: ({ __typename, id }) =>
        __typename && NODE_TYPES.has(__typename) && typeof id === "string" ? `${__typename}:${id}` : false,
    }),
    // A shared request may have read before the change that prompts a refetch, and a shared subscription
    // has already sent the first message, on which a page catches up. Either would leave old numbers showing.
    queryDeduplication: false,
    defaultOptions: { watchQuery: { fetchPolicy: "cache-and-network", nextFetchPolicy: "cache-first" } },
  });
}
