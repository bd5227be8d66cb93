import { exec } from "node:child_process";
import { mkdir, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { createProject, issueDesign } from "@shorebook/api/test-server";
import { TestSite } from "@shorebook/cli/test-site";
import { signUp } from "@shorebook/cli/testing/people";
import { expect, it, onTestFinished } from "vitest";

const root = resolve(import.meta.dirname, "../../..");
const run = async (command, cwd) => (await promisify(exec)(command, { cwd })).stdout;

/** 1,000 lb/ft at 4 ft from a 10 ft wall. At 4 ft down, Caltrans Eq. 4-68 gives 100 × 0.2 × 0.4 / 0.32² psf. */
const DESIGN = {
  format: "shorebook.design/1",
  units: "US",
  excavation: { depth: 10 },
  loads: [{ id: "footing", kind: "LINE", intensity: 1000, setback: 4 }],
};
const PRESSURE = 78.125;

/** Packs a folder of the repository, and installs the package in an empty folder elsewhere. */
async function install(source) {
  const scratch = await mkdtemp(join(tmpdir(), "shorebook install "));
  onTestFinished(() => rm(scratch, { recursive: true }));
  await run(`npm pack --silent --pack-destination "${scratch}"`, join(root, source));
  const [tarball] = await readdir(scratch);
  const folder = join(scratch, "empty folder");
  await mkdir(folder);
  await run(`npm install --prefix . --prefer-offline --no-audit "../${tarball}"`, folder);
  return folder;
}

it("runs the whole product from its package: pages, explorer, workers and PDFs", async () => {
  const folder = await install(".");
  // With nothing on the PATH, the package has to bring its own PostgreSQL.
  const site = await TestSite.create({ PATH: "" }, join(folder, "node_modules/shorebook/dist/shorebook.js"));
  onTestFinished(() => site.remove());
  const person = await signUp((await site.serve()).url, "designer@example.com");

  for (const page of ["/sign-in", "/explorer"]) {
    const html = await (await person.fetch(page)).text();
    const assets = [...html.matchAll(/(?:src|href)="(\/[^"]+\.(?:js|css))"/g)].map(([, path]) => path);
    expect(assets.length, page).toBeGreaterThan(0);
    for (const asset of assets) expect((await person.fetch(asset)).status, asset).toBe(200);
  }

  const { revisionId } = await issueDesign(person, (await createProject(person)).projectId, DESIGN);
  const pdf = await person.fetch(`/api/revisions/${revisionId}/package.pdf`);
  expect((await pdf.text()).slice(0, 5)).toBe("%PDF-");

  await writeFile(join(folder, "wall.json"), JSON.stringify(DESIGN));
  const results = JSON.parse(await run("npx --no shorebook calc wall.json --json --depths 4", folder));
  expect(results.cases[0].points[0].loads[0].pressure).toBeCloseTo(PRESSURE, 6);
});

it("gives a script the engine, with its types, from a package of its own", async () => {
  const folder = await install("packages/calc");
  await writeFile(
    join(folder, "script.mts"),
    `import { calculate } from "@shorebook/calc";
     const results = calculate(${JSON.stringify(DESIGN)}, { depths: [4] });
     // @ts-expect-error There is no such field, which only real types can tell.
     void results.noSuchField;
     console.log(results.cases[0].points[0].loads[0].pressure);`,
  );
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  await run(`node "${tsc}" --strict --module nodenext script.mts`, folder);
  expect(JSON.parse(await run("node script.mjs", folder))).toBeCloseTo(PRESSURE, 6);
});
