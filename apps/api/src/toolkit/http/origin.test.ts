import { expect, test } from "vitest";
import { isCrossSite } from "./origin.ts";

const local = { host: "127.0.0.1" };
const network = { host: "0.0.0.0" };
const proxied = { host: "0.0.0.0", url: "https://shorebook.example.com" };

test.each([
  ["a script", local, undefined, "127.0.0.1:3000", false],
  ["the site's own page", local, "http://127.0.0.1:3000", "127.0.0.1:3000", false],
  ["the same by another name for loopback", local, "http://localhost:3000", "127.0.0.1:3000", false],
  ["another program on this machine", local, "http://127.0.0.1:8080", "127.0.0.1:3000", true],
  ["another site", local, "https://other.example.com", "127.0.0.1:3000", true],
  ["a name that begins like loopback", local, "http://localhost.example.com:3000", "localhost:3000", true],
  ["a sandboxed frame", local, "null", "127.0.0.1:3000", true],
  ["a name rebound to loopback", local, "http://other.example.com:3000", "other.example.com:3000", true],
  ["a colleague on the office network", network, "http://office-pc:3000", "office-pc:3000", false],
  ["another site on that network", network, "http://other-pc:3000", "office-pc:3000", true],
  ["the public page, through a proxy", proxied, "https://shorebook.example.com", "10.0.0.5:3000", false],
  ["the public name without TLS", proxied, "http://shorebook.example.com", "shorebook.example.com", true],
  ["a sibling domain", proxied, "https://wiki.example.com", "shorebook.example.com", true],
])("%s", (_who, settings, origin, host, crossSite) => {
  expect(isCrossSite({ origin, host }, settings)).toBe(crossSite);
});

test("a browser that sends no Origin is judged by Sec-Fetch-Site", () => {
  expect(isCrossSite({ "sec-fetch-site": "cross-site" }, local)).toBe(true);
  expect(isCrossSite({ "sec-fetch-site": "same-origin" }, local)).toBe(false);
});
