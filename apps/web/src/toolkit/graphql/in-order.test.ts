import { ApolloClient, ApolloLink, InMemoryCache } from "@apollo/client";
import { parse } from "graphql";
import { Subject } from "rxjs";
import { expect, test } from "vitest";
import { inOrderLink } from "./in-order.ts";

const QUERY = "query Depth($id: ID) { depth(id: $id) }";

function setUp() {
  const sent = [];
  const server = new ApolloLink(() => {
    sent.push(new Subject());
    return sent.at(-1);
  });
  const link = inOrderLink().concat(server);
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  const ask = (id, text = QUERY, context = {}) =>
    ApolloLink.execute(link, { query: parse(text), variables: { id }, context }, { client }).subscribe({
      error: () => undefined,
    });
  return { sent, ask };
}

test.each([
  ["is answered", (request) => request.complete()],
  ["fails", (request) => request.error(new Error("No connection"))],
  ["is cancelled", (_request, asking) => asking.unsubscribe()],
])("a repeated query is sent once the first %s", (_how, end) => {
  const { sent, ask } = setUp();
  const first = ask("a");
  ask("a");
  expect(sent).toHaveLength(1);
  end(sent[0], first);
  expect(sent).toHaveLength(2);
});

test("cancelling a waiting query lets no later one overtake the first", () => {
  const { sent, ask } = setUp();
  ask("a");
  ask("a").unsubscribe();
  ask("a");
  expect(sent).toHaveLength(1);
  sent[0].complete();
  expect(sent).toHaveLength(2);
});

test("other variables, subscriptions and queries that skip the line do not wait", () => {
  const { sent, ask } = setUp();
  ask("a");
  ask("b");
  ask("a", "subscription News { news }");
  ask("a", "subscription News { news }");
  ask("a", QUERY, { skipLine: true });
  expect(sent).toHaveLength(5);
});
