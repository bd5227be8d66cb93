import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

// A program may use any name in the list. Never take one out, and add one only if it is meant for users.
test("the public entry exports the listed names, types included, and no others", () => {
  const entry = fileURLToPath(new URL("./index.ts", import.meta.url));
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const listed = readFileSync(new URL("./public-names.txt", import.meta.url), "utf8")
    .trim()
    .split(/\s+/);
  expect(exported.map(({ name }) => name).sort()).toEqual(listed);
});
