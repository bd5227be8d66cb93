// The `imports` stage of `npm test`.
import { resolve } from "node:path";
import { checkImports } from "./check-imports.ts";

const root = resolve(import.meta.dirname, "../../..");
const faults = await checkImports(root, ["apps", "packages", "bench", "e2e", "scripts", "tools"]);
for (const fault of faults) console.error(fault);
if (faults.length > 0) {
  console.error("Move the code to a folder below those that need it. See Imports in docs/development.md.");
  process.exitCode = 1;
}
