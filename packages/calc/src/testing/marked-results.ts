// Results in which every number is unlike any other, so that a test can find each one wherever it is printed.
import { resultBlocks, RESULTS, type Results } from "../engine/results.ts";
import { isRecord } from "../fields/is-record.ts";
import { childPath } from "../fields/path.ts";
import { group, keyed, many, onBasis, orNull, type ResultField, steps, text } from "../results/field.ts";
import { quantityOf } from "../results/quantity.ts";
import { SOURCES } from "../results/sources.ts";
import { step } from "../results/step.ts";
import { unitLabel } from "../units/units.ts";
import type { Leaf } from "./result-leaves.ts";

export interface Mark {
  path: string;
  value: number;
  unit: string;
}

/** Adds a block that no presenter knows. Call it before they are imported. */
export function addUnknownBlock(): void {
  const number = onBasis("force", { label: "Pull", help: "" });
  const rung = group({ name: "Rung", label: "Rung", description: "" }, { number, steps: steps("") });
  const ladder = group(
    { name: "Ladder", label: "Ladder", description: "", idKey: "id" },
    { id: text({ label: "Ladder", help: "" }), number, rungs: many(rung, { label: "Rungs", help: "" }) },
  );
  const gate = group({ name: "Gate", label: "Gate", description: "" }, { number });
  const access = group(
    { name: "Access", label: "Access", description: "" },
    { number, gate, ladders: many(ladder, { label: "Ladders", help: "" }), steps: steps("") },
  );
  for (const fields of [resultBlocks, RESULTS.fields])
    Object.assign(fields, keyed({ access: orNull(access) }));
}

/** Anything but a number. One that is `changed` differs from what it was, and a text then holds the word "changed". */
function wordsFor(
  field: Exclude<Leaf["field"], { type: "number" }>,
  given: unknown,
  changed: boolean,
): unknown {
  const title = changed ? "changed" : "made up";
  switch (field.type) {
    case "text":
      return changed || given === undefined ? title : given;
    case "flag":
      return changed ? !given : given === true;
    case "choice": {
      const values = Object.keys(field.choices);
      const usual = given === undefined ? values[0] : given;
      return changed ? values.find((value) => value !== usual) : usual;
    }
    case "steps":
      return [
        step("US", {
          title,
          symbol: "x",
          formula: "",
          substituted: "",
          value: 1,
          quantity: "ratio",
          source: SOURCES.given,
        }),
      ];
  }
}

/**
 * A design's results with one or two items in every list, and a mark for every number. What the design does not give is
 * made up, so that a new result needs no new design. The words at the path `changed` are other than they would be.
 */
export function markedResults(real: Results, changed?: string): { results: unknown; marks: Mark[] } {
  const marks: Mark[] = [];
  const marked = (
    field: ResultField,
    path: string,
    given: unknown,
    owner: Record<string, unknown>,
  ): unknown => {
    if (field.type === "list") {
      const items = Array.isArray(given) && given.length > 0 ? given.slice(0, 2) : [undefined];
      return items.map((item) => marked(field.item, path, item, owner));
    }
    if (field.type === "group") {
      const values = isRecord(given) ? given : {};
      const entries = Object.values(field.fields).map((child) => [
        child.key,
        marked(child, childPath(path, child.key), values[child.key], values),
      ]);
      return Object.fromEntries(entries);
    }
    if (field.type !== "number") return wordsFor(field, given, path === changed);
    // They rise, as depths must, but unevenly, so that a sum of some is not another.
    const value = 7_000_000 + 1000 * marks.length + (marks.length ** 3 % 997);
    marks.push({ path, value, unit: unitLabel(quantityOf(field, real, owner), real.units) });
    return value;
  };
  return { results: marked(RESULTS, "", real, {}), marks };
}
