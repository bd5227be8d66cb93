// `npm run fuzz [-- ROUNDS [NAME…]]`: the property tests, at a fresh seed each round. Names choose files by their paths.
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { TEST_FILE } from "../imports/rules.ts";

const root = resolve(import.meta.dirname, "../../..");

function refuse(message: string): never {
  console.error(message);
  process.exit(1);
}

function propertyTestFiles(): string[] {
  return ["apps", "packages"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(group, name, "src")))
    .flatMap((source) =>
      readdirSync(join(root, source), { recursive: true, encoding: "utf8" }).map((file) =>
        join(source, file),
      ),
    )
    .filter((file) => TEST_FILE.test(file) && readFileSync(join(root, file), "utf8").includes("seeded("));
}

const [count = "10", ...names] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(count)) refuse(`Give a whole number of rounds, such as 10, not "${count}".`);
const files = propertyTestFiles().filter(
  (file) => names.length === 0 || names.some((name) => file.includes(name)),
);
if (files.length === 0) refuse(`No file of property tests is named ${names.join(" or ")}.`);

const vitest = join(root, "node_modules/vitest/vitest.mjs");
const failed: string[] = [];
for (let round = 1; round <= Number(count); round += 1) {
  const seed = (round === 1 && process.env.SEED) || String(randomInt(2 ** 31));
  console.log(`\n== Round ${round} of ${count}: seed ${seed}, ${files.length} files`);
  const { status } = spawnSync(process.execPath, [vitest, "run", "--reporter=dot", ...files], {
    cwd: root,
    env: { ...process.env, SEED: seed },
    stdio: "inherit",
  });
  if (status !== 0) failed.push(seed);
}

if (failed.length > 0) {
  const runs = process.env.RUNS ? `RUNS=${process.env.RUNS} ` : "";
  const commands = failed.map((seed) => `  ${runs}SEED=${seed} npm run fuzz -- ${["1", ...names].join(" ")}`);
  refuse([`\n${failed.length} of ${count} rounds failed. To repeat them:`, ...commands].join("\n"));
}
console.log("\nEvery round passed.");
