import { mkdir, mkdtemp, realpath, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { checkImports } from "./check-imports.ts";

async function write(root, file, text) {
  await mkdir(dirname(join(root, file)), { recursive: true });
  await writeFile(join(root, file), text, { flag: "a" });
}

/** A repository of nothing but type imports, each written "from > to". */
async function repositoryOf(imports) {
  const root = await realpath(await mkdtemp(join(tmpdir(), "shorebook-imports-")));
  onTestFinished(() => rm(root, { recursive: true }));
  for (const [from, to] of imports.map((line) => line.split(" > "))) {
    await write(root, from, `import type {} from "./${relative(dirname(from), to)}";\n`);
    await write(root, to, "");
  }
  return root;
}

async function faultsOf(root) {
  return (await checkImports(root, ["."])).map((fault) => fault.split(":")[0]);
}

const [P, API, WEB] = ["packages/p/src", "apps/api/src", "apps/web/src"];

it.each([
  ["files import each other", [`${P}/a.ts > ${P}/b.ts`, `${P}/b.ts > ${P}/a.ts`]],
  ["folders import each other", [`${P}/a/1.ts > ${P}/b/1.ts`, `${P}/b/2.ts > ${P}/a/2.ts`]],
  ["folders import each other", [`${P}/a/1.ts > ${P}/a/b/1.ts`, `${P}/a/b/2.ts > ${P}/a/2.ts`]],
  ["folders import each other", [`${P}/a/w/1.ts > ${P}/b/x/1.ts`, `${P}/b/y/1.ts > ${P}/a/z/1.ts`]],
  [
    "folders import each other",
    [`${P}/a/1.ts > ${P}/b/2.ts`, `${P}/b/1.ts > ${P}/c/2.ts`, `${P}/c/1.ts > ${P}/a/2.ts`],
  ],
  ["a package imports an app", [`${P}/a.ts > apps/cli/src/a.ts`]],
  ["the product imports a test or tooling", [`${P}/a.ts > ${P}/testing/a.ts`]],
  ["the product imports a test or tooling", [`${P}/a.ts > ${P}/a.test.ts`]],
  ["the product imports a test or tooling", ["apps/cli/src/a.ts > tools/src/a.ts"]],
  ["toolkit imports a higher layer", [`${API}/toolkit/graphql/a.ts > ${API}/features/teams/a.ts`]],
  ["workspace imports a higher layer", [`${WEB}/workspace/a.ts > ${WEB}/app/a.ts`]],
  ["a folder is in no layer", [`${API}/server/a.ts > ${API}/sundries/a.ts`]],
  ["a screen imports another", [`${WEB}/screens/home/a.ts > ${WEB}/screens/team/a.ts`]],
  ["the workspace imports the API's types", [`${WEB}/workspace/a.ts > ${WEB}/generated/a.ts`]],
  ["a plain component imports the API's client", [`${WEB}/toolkit/ui/a.ts > ${WEB}/toolkit/graphql/a.ts`]],
])("finds that %s: %j", async (fault, imports) => {
  expect(await faultsOf(await repositoryOf(imports))).toEqual([fault]);
});

it("follows an import by a package's name, and reports one that it cannot follow", async () => {
  const root = await repositoryOf([]);
  await write(root, `${P}/a.ts`, 'import "@shorebook/api";');
  expect(await faultsOf(root)).toEqual(["an import leads nowhere"]);

  await write(root, "apps/api/package.json", '{ "exports": { "@shorebook/source": "./src/index.ts" } }');
  await write(root, `${API}/index.ts`, "");
  await mkdir(join(root, "node_modules/@shorebook"), { recursive: true });
  await symlink(join(root, "apps/api"), join(root, "node_modules/@shorebook/api"), "junction");
  expect(await faultsOf(root)).toEqual(["a package imports an app"]);
});

it("lets an entry file and a test import from above", async () => {
  const root = await repositoryOf([
    `${P}/index.ts > ${P}/a/1.ts`,
    `${P}/a/1.ts > ${P}/base.ts`,
    `${API}/server/a.ts > ${API}/platform/a.ts`,
    `${API}/platform/a.test.ts > ${API}/server/a.ts`,
  ]);
  expect(await faultsOf(root)).toEqual([]);
});
