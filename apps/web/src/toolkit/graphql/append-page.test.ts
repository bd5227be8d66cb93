import { expect, test } from "vitest";
import { appendPage } from "./append-page.ts";

const page = (name: string, ids: string[], hasNextPage: boolean) => ({
  project: {
    name,
    designs: { nodes: ids.map((id) => ({ id })), pageInfo: { endCursor: ids.at(-1), hasNextPage } },
  },
});

test("a page joins the list that ends at its cursor, and brings the newer fields", () => {
  const joined = appendPage(page("Old", ["a", "b"], true), page("New", ["c"], false), "b");
  expect(joined).toEqual(page("New", ["a", "b", "c"], false));
});

test("a page is dropped when the list was reloaded and now ends elsewhere", () => {
  const reloaded = page("Old", ["z", "a"], true);
  expect(appendPage(reloaded, page("Old", ["c"], false), "b")).toBe(reloaded);
});
