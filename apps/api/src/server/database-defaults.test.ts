import { createTestDatabase, setOddDefaults } from "@shorebook/database/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import { verifyAllTrails } from "../features/audit/verify-trail.ts";
import { createProject, createToken, startTestServer } from "../testing/test-server.ts";

let database, site, person;

beforeAll(async () => {
  database = await createTestDatabase();
  await setOddDefaults(database.url);
  site = await startTestServer({ databaseUrl: `${database.url}?options=-c%20statement_timeout%3D50s` });
  person = await site.signUp();
});
afterAll(async () => {
  await site.stop();
  await database.close();
});

test("changes that are made together all succeed, at the right time, on trails that verify", async () => {
  const start = Date.now();
  const { teamId } = await createProject(person);
  await Promise.all(
    Array.from({ length: 12 }, (_, n) => [
      person.mutate("teamCreate", { name: `Team ${n}` }),
      person.mutate("projectCreate", { teamId, name: `Project ${n}` }),
    ]).flat(),
  );
  expect(await site.prisma.team.count()).toBe(13);
  const { rows } = await database.pool.query('SELECT at FROM "AuditEvent"');
  expect(rows.filter(({ at }) => at < start || at > Date.now())).toEqual([]);
  expect((await verifyAllTrails(database.prisma)).filter(({ problem }) => problem)).toEqual([]);
});

test("a token stops working when it expires", async () => {
  const script = site.withToken(await createToken(person, "READ"));
  expect((await script.graphql("{ viewer { id } }")).status).toBe(200);
  await site.prisma.apiToken.updateMany({ data: { expiresAt: new Date(Date.now() - 1000) } });
  expect((await script.graphql("{ viewer { id } }")).status).toBe(401);
});
