// Records a sample site as this version stores it: a backup, and the answers that its API gave.
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { newSecrets, startTestServer } from "@shorebook/api/test-server";
import { agreeOn } from "@shorebook/cli/site/site-values";
import { writeBackup } from "@shorebook/database";
import { fillSampleSite } from "./sample-site.ts";
import { ask, siteQuestions } from "./site-queries.ts";

const name = process.argv[2];
if (!name || !/^[\w.-]+$/.test(name)) {
  console.error("Name the fixture after the version that writes it: npm run fixture -- 0.2.0");
  process.exit(1);
}

const folder = join(import.meta.dirname, "fixtures", name);
const secrets = newSecrets();
const site = await startTestServer({ secrets, env: { SHOREBOOK_RATE_LIMIT: "on" } });
try {
  const { url } = site.services.database;
  await agreeOn(url, "authSecret", secrets.authSecret);
  const waysIn = await fillSampleSite(site);
  const answers = [];
  for (const question of await siteQuestions(site, waysIn)) {
    answers.push({ ...question, data: await ask(site, waysIn, question) });
  }
  await mkdir(folder, { recursive: true });
  await writeBackup(url, join(folder, "site.backup"), secrets);
  const about = "Sample data. Its password, tokens and signing key open nothing but this fixture.";
  await writeFile(join(folder, "answers.json"), `${JSON.stringify({ about, waysIn, answers })}\n`);
  console.log(`Wrote ${folder}.`);
} finally {
  await site.stop();
}
