import { build, prepareSource, turbo } from "./set-up.mjs";
import { pnpm, usersNode } from "./toolchain.mjs";

/** @type {Record<string, () => void>} */
const STAGES = {
  format: () => pnpm(["exec", "prettier", "--check", "."]),
  imports: () => pnpm(["exec", "node", "tools/src/imports/main.ts"]),
  types() {
    turbo("typecheck", "--continue");
    pnpm(["exec", "tsc", "--project", "scripts"]);
  },
  lint: () => pnpm(["exec", "eslint", "--max-warnings=0", "."]),
  unit: () => pnpm(["exec", "vitest", "run"]),
  system() {
    build();
    pnpm(["exec", "vitest", "run", "--config", "vitest.system.config.ts"]);
  },
  browser() {
    build();
    pnpm(["--filter", "@shorebook/e2e", "test"]);
  },
};

/**
 * No test may find a real site through the settings of the shell that started it.
 * @returns {void}
 */
function isolateTests() {
  for (const name of Object.keys(process.env)) {
    if (/^(DATABASE_URL|PORT|HOST|PG.*|SHOREBOOK_(?!BROWSER).*)$/.test(name)) {
      Reflect.deleteProperty(process.env, name);
    }
  }
  process.env.SHOREBOOK_TEST_NODE = usersNode;
}

/**
 * Runs the tutorial's browser test, and has it write the pictures in docs/images.
 * @returns {void}
 */
export function retakePictures() {
  isolateTests();
  process.env.SHOREBOOK_PICTURES = "retake";
  build();
  pnpm(["--filter", "@shorebook/e2e", "test", "tutorial"]);
}

/**
 * Runs the stages named, or all of them, and ends this process at the first that fails.
 * @param {string[]} names
 * @returns {void}
 */
export function runChecks(names) {
  const unknown = names.find((name) => !Object.hasOwn(STAGES, name));
  if (unknown) {
    console.error(`There is no stage "${unknown}". The stages are ${Object.keys(STAGES).join(", ")}.`);
    process.exit(1);
  }
  isolateTests();

  prepareSource();
  for (const [name, run] of Object.entries(STAGES)) {
    if (names.length > 0 && !names.includes(name)) continue;
    console.log(`\n== ${name}`);
    const start = performance.now();
    run();
    console.log(`== ${name} passed in ${Math.round((performance.now() - start) / 1000)} s`);
  }
}
