import { execFile, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ERROR_STATUS } from "../platform/api-error.ts";
import { createToken, startTestServer } from "../testing/test-server.ts";
import { count, LIMITS } from "../toolkit/limits/limits.ts";
import { RATES } from "../toolkit/limits/rate-limiter.ts";
import { stockSampleSite } from "./sample-site.ts";

const page = readFileSync(new URL("../../../../docs/api.md", import.meta.url), "utf8").replaceAll(
  "\r\n",
  "\n",
);

/** Each example is followed by a block that shows what it prints. */
const blocks = [...page.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(({ 1: language, 2: text, index }) => ({
  language,
  text,
  heading: page
    .slice(0, index)
    .match(/^#+ .*/gm)
    .at(-1),
}));
const examplesIn = (language) =>
  blocks.flatMap((block, index) =>
    block.language === language ? { ...block, shown: blocks[index + 1] } : [],
  );

let site, folder, env;
beforeAll(async () => {
  site = await startTestServer();
  folder = await mkdtemp(join(tmpdir(), "shorebook-docs-"));
  const { designer, projectId, designId, revisionId } = await stockSampleSite(site);
  env = {
    PATH: process.env.PATH,
    SHOREBOOK_URL: site.url,
    TOKEN: await createToken(designer, "WRITE"),
    EMAIL: designer.email,
    PASSWORD: designer.password,
    PROJECT_ID: projectId,
    DESIGN_ID: designId,
    REVISION_ID: revisionId,
  };
});
afterAll(async () => {
  await site.stop();
  await rm(folder, { recursive: true });
});

/** The page rounds numbers, and ends a text that varies with an ellipsis. */
function asShown(_key, value) {
  if (typeof value === "number") return expect.closeTo(value, String(value).split(".")[1]?.length ?? 0);
  if (typeof value === "string" && value.endsWith("…")) return expect.stringContaining(value.slice(0, -1));
  return value;
}

async function expectToPrint({ language, text }, command, args, cwd) {
  const { stdout } = await promisify(execFile)(command, args, { env, cwd });
  if (language === "json") expect(JSON.parse(stdout)).toEqual(JSON.parse(text, asShown));
  else expect(stdout.trim()).toBe(text.trim());
}

const hasCurl = spawnSync("sh", ["-c", "curl --version"]).status === 0;

describe.runIf(hasCurl)("curl", () => {
  test.each(examplesIn("sh"))("$heading", ({ text, shown }) =>
    expectToPrint(shown, "sh", ["-ec", text], folder),
  );
});

describe("TypeScript", () => {
  test.each(examplesIn("ts"))("$heading", ({ text, shown }) =>
    expectToPrint(
      shown,
      process.execPath,
      ["--input-type=module-typescript", "-e", text],
      import.meta.dirname,
    ),
  );
});

test("the page's tables give every error code and limit as the server has it", () => {
  const rows = page.split("\n").map((line) => line.split("|").map((cell) => cell.trim()));
  const rowOf = (name) => rows.find((cells) => cells[1] === `\`${name}\``)?.[2];
  for (const [code, status] of Object.entries(ERROR_STATUS)) expect(rowOf(code), code).toBe(String(status));
  for (const [name, most] of Object.entries(LIMITS)) expect(rowOf(name), name).toBe(count(most));
  for (const { points, seconds } of Object.values(RATES)) {
    expect(page).toContain(`${count(points)} in ${seconds / 60} min`);
  }
});
