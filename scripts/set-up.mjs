import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { step } from "./step.mjs";
import { pnpm, root } from "./toolchain.mjs";

const INSTALL_INPUTS = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml"];
const COMMAND_INPUTS = [
  ...INSTALL_INPUTS,
  "tsconfig.base.json",
  "apps/api",
  "apps/cli",
  "packages",
  "prisma",
  "tools/src/build",
];
const WEB_INPUTS = [...COMMAND_INPUTS, "apps/web", "schema.graphql"];

/** @returns {void} */
export function install() {
  step("Installing dependencies", INSTALL_INPUTS, "node_modules/.installed", () => {
    // npm installs the root's dependencies in its own layout before it prepares a copy from git.
    if (existsSync(join(root, "node_modules/.package-lock.json"))) {
      rmSync(join(root, "node_modules"), { recursive: true, force: true });
    }
    pnpm(["install", "--frozen-lockfile", "--yes"], { output: "stderr" });
  });
}

/**
 * Installs, and generates the Prisma client and the fallback font: all that running the source needs.
 * @returns {void}
 */
export function prepareSource() {
  install();
  turbo("generate");
}

/**
 * Builds all that any command but `serve` needs, which takes seconds where the web app takes a minute.
 * @returns {void}
 */
export function buildCommand() {
  install();
  step("Building the server", COMMAND_INPUTS, "dist/.built", () => turbo("bundle"));
}

/** @returns {void} */
export function build() {
  buildCommand();
  step("Building the web app, which takes a minute or two", WEB_INPUTS, "dist/web/.built", () =>
    turbo("build"),
  );
}

/**
 * @param {string[]} args
 * @returns {void}
 */
export function turbo(...args) {
  pnpm(["exec", "turbo", "run", ...args, "--output-logs=errors-only", "--concurrency=2"], {
    output: "onFailure",
  });
}
