import { defineConfig } from "vitest/config";

const conditions = ["@shorebook/source", "node"];

export default defineConfig({
  resolve: {
    conditions,
    // Vite would pick graphql's ES build while Node gives libraries the other, and the two refuse each other's types.
    alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }],
  },
  ssr: { resolve: { conditions } },
  test: {
    include: ["{apps,packages}/*/src/**/*.test.{ts,tsx}", "tools/src/**/*.test.ts"],
    exclude: ["**/*.system.test.ts"],
    globalSetup: ["packages/database/src/testing/global-setup.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
