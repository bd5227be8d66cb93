import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { verifyAllTrails } from "@shorebook/api";
import { startTestServer } from "@shorebook/api/test-server";
import { ENGINE_VERSION, formatNumber } from "@shorebook/calc";
import { readSiteValue } from "@shorebook/cli/site/site-values";
import { signIn } from "@shorebook/cli/testing/people";
import { openBackup, Prisma, restoreBackup } from "@shorebook/database";
import { createTestDatabase } from "@shorebook/database/testing";
import { extractText } from "unpdf";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { ask } from "./site-queries.ts";

const fixtures = join(import.meta.dirname, "fixtures");
const names = readdirSync(fixtures);
const open = (name) => openBackup(join(fixtures, name, "site.backup"));

it("has a fixture with a row of every table", async () => {
  const filled = new Set();
  for (const name of names) {
    let table;
    for await (const entry of (await open(name)).entries) {
      if (Array.isArray(entry)) filled.add(table);
      else table = entry.table;
    }
  }
  expect(Object.values(Prisma.ModelName).filter((table) => !filled.has(table))).toEqual([]);
});

describe.each(names)("the data that %s stored, once migrated", (name) => {
  const { waysIn, answers } = JSON.parse(readFileSync(join(fixtures, name, "answers.json"), "utf8"));
  const revisions = answers.flatMap(({ data }) => data.design?.revisions.nodes ?? []);
  let database, site, person;

  beforeAll(async () => {
    const backup = await open(name);
    const { createdAt, signingKey } = backup.header;
    // Its sign-ins and links would otherwise expire, and the test with them.
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(createdAt) });
    database = await createTestDatabase({ migrated: false });
    await restoreBackup(database.url, backup);
    const authSecret = await readSiteValue(database.url, "authSecret");
    site = await startTestServer({ databaseUrl: database.url, secrets: { authSecret, signingKey } });
    person = await signIn(site.url, waysIn.email, waysIn.password);
  });

  afterAll(async () => {
    vi.useRealTimers();
    await site?.stop();
    await database?.close();
  });

  it("gives the same answers to the same sign-in, token and links", async () => {
    for (const { data, ...question } of answers) expect(await ask(site, waysIn, question)).toEqual(data);
  });

  it("has trails that verify, and revisions whose text has the hash that it had", async () => {
    expect(await verifyAllTrails(site.prisma)).toMatchObject([
      { problem: undefined },
      { problem: undefined },
    ]);
    expect(revisions).toHaveLength(await site.prisma.revision.count());
    for (const { id, hash } of revisions) {
      const { revision } = await person.data(`{ revision(id: "${id}") { canonicalJson } }`);
      expect(createHash("sha256").update(revision.canonicalJson).digest("hex")).toBe(hash);
    }
  });

  it("gives each revision the verdict of the checks that it stored", async () => {
    for (const { id, engine, results } of revisions) {
      const statuses = new Set(results.checks.map(({ status }) => status));
      const verdict = statuses.has("FAIL") ? "FAIL" : [...statuses].join() === "PASS" ? "PASS" : "INCOMPLETE";
      const fields = "verdict results { verdict engine checks { id status demand capacity utilization } }";
      const { revision } = await person.data(
        `{ revision(id: "${id}") { ${fields} recalculation { engine } } }`,
      );
      expect(revision).toEqual({
        verdict,
        results: { verdict, engine, checks: results.checks },
        recalculation: engine === ENGINE_VERSION ? null : { engine: ENGINE_VERSION },
      });
    }
  });

  it("still compares its approved revision, and prints its stored results and its review", async () => {
    const { id, engine, results, decisions } = revisions.find(({ status }) => status === "APPROVED_AS_NOTED");
    const { revision } = await person.data(`{ revision(id: "${id}") { changes { inputs { after } } } }`);
    expect(revision.changes.inputs).toEqual([{ after: "80.1 ft" }]);

    const pdf = await (await person.fetch(`/api/revisions/${id}/package.pdf`)).arrayBuffer();
    const text = (await extractText(new Uint8Array(pdf), { mergePages: true })).text.replace(/\s+/g, " ");
    const numbers = [
      ...results.checks.flatMap(({ demand, capacity }) => [demand, capacity]),
      ...results.cases.map(({ thrust }) => thrust),
      results.wall.requiredEmbedment,
    ];
    const expected = [
      `Engine ${engine}`,
      ...numbers.filter((value) => value !== null).map((value) => formatNumber(value)),
      ...decisions.nodes.flatMap(({ reservations }) => reservations),
      "Give the cut's length.",
    ];
    expect(expected.filter((part) => !text.includes(part))).toEqual([]);
    const passing = results.checks.filter(({ status }) => status === "PASS");
    expect(text).toMatch(new RegExp(`Verdict \\w+: [^;]*\\b${passing.length} passing`));
  });
});
