import { type Design, DESIGN_FIELDS, designSchema } from "../design/design.ts";
import { emptyDesign, starterOf } from "../design/starters.ts";
import { type Field, type GroupField, groupsOf, isLeaf, listsUnder } from "../fields/field-tree.ts";
import type { UnitSystem } from "../units/units.ts";

/** The fields of a part that are, or hold, lists of their own items. */
function holders({ fields }: GroupField): Field[] {
  return fields.filter((field) => listsUnder(field).some(([, list]) => list.identity !== "reference"));
}

function filledPart(part: GroupField, design: Design): object {
  const lists = holders(part).map((field) => [field.key, filled(field, design)]);
  return { ...starterOf(part, design), ...Object.fromEntries(lists) };
}

function filled(field: Field, design: Design): unknown {
  if (isLeaf(field)) return undefined;
  if (field.type !== "list") {
    const part = groupsOf(field).find((group) => holders(group).length > 0);
    return part && filledPart(part, design);
  }
  const parts = groupsOf(field.item);
  return Array.from({ length: Math.ceil(Math.max(field.least, 1) / parts.length) }, () => parts)
    .flat()
    .map((part, index) => ({
      ...filledPart(part, design),
      ...(part.fields.some(({ type }) => type === "id") && { id: `${part.name}-${index}` }),
    }));
}

/** A design whose every list holds a starter of each kind. Tests that walk it cover a new list with no edit. */
export function designWithEveryList(units: UnitSystem): Design {
  return holders(DESIGN_FIELDS).reduce(
    (design, field) => designSchema.parse({ ...design, [field.key]: filled(field, design) }),
    emptyDesign(units),
  );
}
