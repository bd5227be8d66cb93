import { expect, test } from "vitest";
import { calculate, checksOf } from "../engine/calculate.ts";
import { PINNED_DESIGNS } from "../pinned/pin.ts";
import { siteInputs } from "../site/site-design.ts";
import { ANALYSES } from "./analyses.ts";
import { DEFAULT_RULES } from "./defaults.ts";
import { DESIGN_FIELDS } from "./design.ts";
import { validDesign } from "./parse-design.ts";

test("the solvers see the very checks that the results have", () => {
  const withoutSteps = (checks) => checks.map((check) => ({ ...check, steps: [] }));
  for (const [name, design] of Object.entries(PINNED_DESIGNS)) {
    expect(withoutSteps(checksOf(validDesign(design))), name).toEqual(withoutSteps(calculate(design).checks));
  }
});

test("no two analyses claim one input, and none needs its own", () => {
  const own = ANALYSES.flatMap(({ inputs }) => Object.keys(inputs));
  const keys = [...Object.keys(siteInputs), ...own];
  expect(keys).toEqual([...new Set(keys)]);
  expect(DESIGN_FIELDS.fields.filter(({ key, required }) => required && own.includes(key))).toEqual([]);
});

function pathsIn(field, path) {
  if (field.type === "list") return [path, ...pathsIn(field.item, `${path}.*`)];
  const children = (field.variants ?? [field]).flatMap(({ fields = [] }) => fields);
  return [path, ...children.flatMap((child) => pathsIn(child, `${path}.${child.key}`))];
}

test("each rule for a default names an input", () => {
  const paths = DESIGN_FIELDS.fields.flatMap((field) => pathsIn(field, field.key));
  expect(Object.keys(DEFAULT_RULES).filter((path) => !paths.includes(path))).toEqual([]);
});
