import { expect, test } from "vitest";
import { safeNext, withNext } from "./next-page.ts";

test.each(["/", "/designs/design_1/compare?from=1&to=draft", "/designs/design_1/revisions/2#thread"])(
  "%s survives the trip through the sign-in page",
  (page) => {
    const address = new URL(withNext("/sign-in", page), "https://example.com");
    expect(safeNext(address.searchParams.get("next"))).toBe(page);
  },
);

test.each([
  "https://example.com/a",
  "//example.com/a",
  "/\\example.com/a",
  "/\t/example.com/a",
  "/.//example.com",
  "javascript:alert(1)",
  "//",
  "",
])("%j leads home, not off the site", (next) => {
  expect(safeNext(next)).toBe("/");
});
