import { cruise } from "dependency-cruiser";
import { findFolderCycles, type Import } from "./folder-cycles.ts";
import { RULES, TEST_FILE } from "./rules.ts";

function describeFault(name: string, imports: Import[]): string {
  return [`${name}:`, ...imports.map(({ from, to }) => `  ${from} → ${to}`)].join("\n");
}

/** Every import under some folders of a repository that runs the wrong way. Type imports count. */
export async function checkImports(root: string, folders: string[]): Promise<string[]> {
  const { output } = await cruise(
    folders,
    {
      baseDir: root,
      validate: true,
      ruleSet: { forbidden: RULES },
      tsPreCompilationDeps: true,
      skipAnalysisNotInRules: true,
      exclude: "(^|/)(node_modules|dist|\\.next[^/]*|next-env\\.d\\.ts|test-results)(/|$)",
      doNotFollow: "(^|/)generated/",
    },
    { exportsFields: ["exports"], conditionNames: ["@shorebook/source", "import", "node", "default"] },
  );
  if (typeof output === "string") throw new Error("dependency-cruiser gave a report in place of its graph.");

  const imports = output.modules
    .filter(({ source }) => !TEST_FILE.test(source))
    .flatMap(({ source, dependencies }) =>
      dependencies.map(({ resolved }) => ({ from: source, to: resolved })),
    );
  return [
    ...output.summary.violations.map((violation) => describeFault(violation.rule.name, [violation])),
    ...findFolderCycles(imports).map((cycle) => describeFault("folders import each other", cycle)),
  ];
}
