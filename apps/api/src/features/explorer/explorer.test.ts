import { afterAll, beforeAll, expect, test } from "vitest";
import { stockSampleSite } from "../../contract/sample-site.ts";
import { createProject, startTestServer } from "../../testing/test-server.ts";
import { EXAMPLE_QUERIES } from "./examples.ts";

let site, designer;
beforeAll(async () => {
  site = await startTestServer();
  ({ designer } = await stockSampleSite(site));
});
afterAll(() => site.stop());

const FINDS = {
  Designs: '"latestRevision":{"id":"revision_',
  Envelopes: '"total":',
  Checks: '"status":"FAIL"',
  Loads: '"text":"Storm sewer',
  WhatIf: '"thrust":',
  Events: '"type":"REVISION_CREATED"',
  Live: '"summary":',
};

const examples = EXAMPLE_QUERIES.map((example) => {
  const [, kind, name] = /^(query|subscription) (\w+)/m.exec(example.query);
  return { ...example, kind, name };
});

test.each(examples)("the example $name runs as it stands", async ({ kind, name, query, variables }) => {
  let data;
  if (kind === "query") data = await designer.data(query, variables);
  else {
    designer
      .socket()
      .subscribe({ query }, { next: (result) => (data ??= result.data), error() {}, complete() {} });
    await expect
      .poll(() => createProject(designer).then(() => data), { timeout: 60_000, interval: 200 })
      .toBeDefined();
  }
  expect(JSON.stringify(data)).toContain(FINDS[name]);
});

test("the page names only files that this site serves", async () => {
  const page = await (await site.anonymous.fetch("/explorer")).text();
  expect(page).not.toMatch(/https?:\/\//);
  const files = page.match(/\/explorer\/static\/[\w.]+/g);
  expect(files.length).toBeGreaterThan(1);
  for (const file of files) expect((await site.anonymous.fetch(file, { method: "HEAD" })).status).toBe(200);
  expect((await site.anonymous.fetch("/explorer/static/..%2F..%2Fpackage.json")).status).toBe(404);
});

test("a query in the address never becomes part of the page", async () => {
  const page = await (await site.anonymous.fetch("/explorer?query=</SCRIPT>marker")).text();
  expect(page).not.toContain("marker");
});
