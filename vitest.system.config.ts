import { defineConfig } from "vitest/config";
import base from "./vitest.config.ts";

/** Tests that run the built product as processes of their own. */
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["{apps,packages}/*/src/**/*.system.test.ts", "tools/src/**/*.system.test.ts"],
    exclude: [],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 90_000, interval: 100 } },
  },
});
