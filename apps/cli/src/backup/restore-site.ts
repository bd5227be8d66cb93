import { rename } from "node:fs/promises";
import { readSettings } from "@shorebook/api/settings";
import { openBackup, restoreBackup, SetupError } from "@shorebook/database";
import { createDataFolder, dataFolder } from "../site/data-folder.ts";
import { ownDatabase } from "../site/open-database.ts";
import { ensureSigningKey, publicKeyOf, readSigningKey, signingKeyFile } from "../site/signing-key.ts";
import { readSiteValue } from "../site/site-values.ts";
import { stopSignal } from "../site/stop-signal.ts";
import { verifySite } from "../site/verify-site.ts";

export async function restoreSite(file: string): Promise<void> {
  const signal = stopSignal();
  const settings = readSettings();
  const folder = dataFolder(settings.dataDir);
  const backup = await openBackup(file);
  const { signingKey, createdAt } = backup.header;
  await createDataFolder(folder);
  const database = await ownDatabase(settings);
  try {
    const keyHere = await readSigningKey(folder);
    const otherKey = keyHere && publicKeyOf(keyHere) !== publicKeyOf(signingKey) ? keyHere : undefined;
    const rows = await restoreBackup(database.url, backup, {
      signal,
      async beforeLoading() {
        if (otherKey) await requireUnusedKey(otherKey, folder, database.url);
      },
    });
    if (otherKey) await rename(signingKeyFile(folder), `${signingKeyFile(folder)}.unused-${Date.now()}`);
    await ensureSigningKey(folder, signingKey);
    console.log(`Restored ${rows} rows and the signing key from the backup of ${createdAt}.`);
    await verifySite(database.url, "The data is restored");
  } finally {
    await database.close();
  }
}

/** The key of the empty site that is being filled has signed nothing. Any other belongs to some other site. */
async function requireUnusedKey(key: string, folder: string, databaseUrl: string): Promise<void> {
  if ((await readSiteValue(databaseUrl, "publicKey")) === publicKeyOf(key)) return;
  throw new SetupError(
    `${signingKeyFile(folder)} is another site's signing key, and a restore never overwrites one; set SHOREBOOK_DATA_DIR to a new folder.`,
  );
}
