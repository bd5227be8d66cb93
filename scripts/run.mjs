// Every root script of package.json: `node scripts/run.mjs TASK [ARGUMENTS]`.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { retakePictures, runChecks } from "./checks.mjs";
import { build, buildCommand, install, prepareSource, turbo } from "./set-up.mjs";
import { pnpm, root, usersNode } from "./toolchain.mjs";

const [task = "", ...args] = process.argv.slice(2);
const bundle = join(root, "dist/shorebook.js");

/**
 * Runs the built command in this process, so that signals and the exit code are its own.
 * @param {string[]} commandLine
 * @returns {Promise<void>}
 */
async function shorebook(commandLine) {
  // npm moves to the repository's root, but paths are relative to where the user typed the command.
  process.chdir(process.env.INIT_CWD ?? ".");
  process.argv = [process.execPath, bundle, ...commandLine];
  await import(pathToFileURL(bundle).href);
}

/**
 * @param {string} file
 * @returns {void}
 */
function runSource(file) {
  pnpm(["exec", "node", "--conditions=@shorebook/source", "--no-warnings", file, ...args]);
}

/** @type {Record<string, () => Promise<void> | void>} */
const tasks = {
  async start() {
    build();
    console.error("Starting…");
    await shorebook(["serve", ...args]);
  },
  async shorebook() {
    if (args[0] === "serve") build();
    else buildCommand();
    await shorebook(args);
  },
  build,
  "build-calc"() {
    install();
    turbo("build", "--filter=@shorebook/calc");
  },
  // npm runs this for `npm pack` and for an install from git. pnpm runs it too, in the middle of installing.
  prepare() {
    if (!process.env.SHOREBOOK_TOOLCHAIN && process.env.npm_execpath?.endsWith("npm-cli.js")) build();
  },
  test: () => runChecks(args),
  fuzz() {
    prepareSource();
    runSource("tools/src/fuzz/main.ts");
  },
  dev() {
    prepareSource();
    runSource("tools/src/dev/main.ts");
  },
  bench() {
    build();
    process.env.SHOREBOOK_TEST_NODE ??= usersNode;
    runSource("bench/src/run-benchmarks.ts");
  },
  schema() {
    prepareSource();
    runSource("apps/api/src/contract/write-schema.ts");
  },
  migration() {
    prepareSource();
    runSource("packages/database/src/authoring/write-migration.ts");
  },
  fixture() {
    prepareSource();
    runSource("tools/src/stored-data/write-fixture.ts");
  },
  pin() {
    install();
    runSource("packages/calc/src/pinned/write-pins.ts");
  },
  pictures: retakePictures,
  format() {
    install();
    pnpm(["exec", "prettier", "--write", "--log-level=warn", "."]);
  },
};

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Shorebook needs Node 20.19 or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}
const run = tasks[task];
if (!run) throw new Error(`The task must be one of: ${Object.keys(tasks).join(", ")}.`);
await run();
