import { createDatabase } from "@shorebook/database";
import { expect, onTestFinished, test } from "vitest";
import { Client } from "../../testing/client.ts";
import { furnish, join, startProject } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";
import { hasShiftedTimes, mendTimes } from "./mend-times.ts";
import { verifyAllTrails } from "./verify-trail.ts";

const api = useTestApi();
const DAY = 86_400_000;

/** The same person, through a connection that is left in a zone. */
async function inZone(zone, person) {
  const database = createDatabase(api.services.database.url, { poolSize: 1 });
  onTestFinished(() => database.close());
  await database.pool.query(`SET TimeZone = '${zone}'`);
  return new Client({ ...api.services, database }, person.caller);
}

const faults = async () => (await verifyAllTrails(api.prisma)).filter(({ problem }) => problem);

test("mends a site that ran in two wrong zones and in UTC, and leaves other damage to be seen", async () => {
  const start = Date.now();
  const ann = await api.signUp("Ann");
  const { teamId, projectId } = await startProject(ann);
  const bob = await join(api, ann, { teamId }, "REVIEWER");
  for (const zone of ["America/Los_Angeles", "UTC", "Asia/Kathmandu"])
    await furnish(await inZone(zone, ann), await inZone(zone, bob), projectId, zone);
  expect(await faults()).not.toEqual([]);
  expect(await hasShiftedTimes(api.prisma)).toBe(true);

  await mendTimes(api.prisma);
  expect(await faults()).toEqual([]);
  expect(await hasShiftedTimes(api.prisma)).toBe(false);
  const { rows } = await api.services.database.pool.query(
    `SELECT at FROM "AuditEvent" UNION SELECT "issuedAt" FROM "Revision" UNION SELECT "decidedAt" FROM "ReviewDecision"
     UNION SELECT "createdAt" FROM "Comment" UNION SELECT "createdAt" FROM "Design" UNION SELECT "createdAt" FROM "ApiToken"
     UNION SELECT "expiresAt" - interval '30 days' FROM "ShareLink" UNION SELECT "expiresAt" - interval '7 days' FROM "Invitation"`,
  );
  expect(rows.filter(({ at }) => at < start || at > Date.now())).toEqual([]);
  await expect(
    api.prisma.revision.updateMany({ data: { issuedAt: new Date(start - DAY) } }),
  ).rejects.toThrow();

  await api.services.database.pool.query(
    `ALTER TABLE "AuditEvent" DISABLE TRIGGER permanent; UPDATE "AuditEvent" SET at = at + interval '7 minutes'`,
  );
  expect(await mendTimes(api.prisma)).toEqual({ events: 0, records: 0 });
  expect(await faults()).toHaveLength(2);
});
