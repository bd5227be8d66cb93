import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { LOAD_KINDS } from "./packages/calc/src/loads/load.ts";

const PROPERTY_TEST_FAULTS = [
  {
    selector: "ExpressionStatement > CallExpression[callee.object.name=fc][callee.property.name=assert]",
    message: "Await it, or the property cannot fail.",
  },
  {
    selector:
      "CallExpression[callee.object.name=fc][callee.property.name=/^(assert|check|sample)$/]:not([arguments.1.callee.name=seeded])",
    message: "Pass it seeded(count), so that it repeats and `npm run fuzz` finds it.",
  },
];

/** Code that singles out kinds of load passes silently over the next one. Making a load, or naming its type, is allowed. */
const GUESS_FROM_LOAD_KIND = {
  selector: `:matches(BinaryExpression, SwitchCase, ArrayExpression, CallExpression) > Literal[value=/^(${LOAD_KINDS.join("|")})$/]`,
  message: "Ask the load's traits (`modelOf`) or its footprints, not its kind. See docs/recipes/new-load.md.",
};

export default defineConfig(
  globalIgnores(["**/dist/", "**/.next*/", "**/generated/", "**/next-env.d.ts", "**/test-results/"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "smart"],
      "no-restricted-syntax": ["error", ...PROPERTY_TEST_FAULTS],
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{apps,packages}/*/src/**/*.{ts,tsx}", "tools/src/**/*.ts"],
    ignores: ["**/*.test.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ["{apps,packages}/*/src/**/*.{ts,tsx}"],
    ignores: [
      "**/*.test.{ts,tsx}",
      "**/testing/**",
      "packages/calc/src/{examples,loads}/**",
      "packages/drawing/src/loads/picture.ts",
    ],
    rules: { "no-restricted-syntax": ["error", ...PROPERTY_TEST_FAULTS, GUESS_FROM_LOAD_KIND] },
  },
  { files: ["apps/web/src/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
);
