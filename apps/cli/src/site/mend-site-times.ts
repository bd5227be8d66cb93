import { mendTimes } from "@shorebook/api";
import { readSettings } from "@shorebook/api/settings";
import { createDatabase, SetupError } from "@shorebook/database";
import { withSiteDatabase } from "./open-database.ts";
import { readSiteValue } from "./site-values.ts";
import { verifySite } from "./verify-site.ts";

export async function mendSiteTimes(): Promise<void> {
  await withSiteDatabase(readSettings(), async (url) => {
    if (!(await readSiteValue(url, "authSecret")))
      throw new SetupError("This database holds no Shorebook site.");
    const database = createDatabase(url);
    const { events, records } = await mendTimes(database.prisma).finally(() => database.close());
    console.log(`Mended the times of ${events} audit events and ${records} other records.`);
    await verifySite(url, "No event is left in a wrong zone");
  });
}
