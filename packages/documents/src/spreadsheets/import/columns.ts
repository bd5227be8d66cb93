import {
  type ChoiceField,
  type Field,
  type GroupField,
  type LeafField,
  locate,
  type VariantField,
} from "@shorebook/calc";
import type { TableName } from "./table-import.ts";

/** One input of a load, layer, pipe or support, as a column of a table. */
export interface Column {
  /** Its path within the item, such as `newFill.height`. */
  key: string;
  label: string;
  field: LeafField;
  /** Every row needs it. */
  required: boolean;
  /** The kinds that take it, and whether each needs it. Undefined where it does not depend on a kind. */
  kinds?: Map<string, boolean>;
}

/** Where each table's list is in a design. */
export const LIST_PATHS = {
  loads: "loads",
  layers: "soil.layers",
  pipes: "pipes",
  supports: "supports",
} as const;

export type ListName = TableName | "supports";

/** A design that holds only this list. */
export function designPart(list: ListName, items: unknown[]): object {
  return list === "layers" ? { soil: { layers: items } } : { [list]: items };
}

function kindField({ label, help, name, variants }: VariantField, prefix: string): ChoiceField {
  const choices = variants.map(({ kind, label }) => ({ value: kind, label }));
  return {
    type: "choice",
    key: "kind",
    name,
    label: prefix === "" ? "Type" : label,
    help,
    choices,
    required: true,
  };
}

function variantColumns(field: VariantField, prefix: string): Column[] {
  const kind = kindField(field, prefix);
  const merged = new Map<string, Column & { kinds: Map<string, boolean> }>();
  for (const variant of field.variants) {
    for (const column of groupColumns(variant, prefix)) {
      const known = merged.get(column.key) ?? {
        ...column,
        required: false,
        kinds: new Map<string, boolean>(),
      };
      merged.set(column.key, known);
      known.kinds.set(variant.kind, column.required);
    }
  }
  return [{ key: `${prefix}kind`, label: kind.label, field: kind, required: true }, ...merged.values()];
}

function groupColumns({ fields }: GroupField, prefix: string): Column[] {
  return fields.flatMap((field) => columnsFor(field, prefix));
}

function columnsFor(field: Field, prefix: string): Column[] {
  const inner = field.key === "" ? prefix : `${prefix}${field.key}.`;
  switch (field.type) {
    case "list":
      return columnsFor(field.item, "");
    case "variant":
      return variantColumns(field, inner);
    case "group":
      return groupColumns(field, inner).map((column) => ({
        ...column,
        required: column.required && field.required,
      }));
    default:
      // An id is made up for a row that has none.
      return [
        {
          key: prefix + field.key,
          label: field.label,
          field,
          required: field.required && field.type !== "id",
        },
      ];
  }
}

/** These come first, in this order. The rest follow as the design describes them. */
const LEADING = ["name", "kind", "pressure", "intensity", "force", "from", "to", "setback", "station"];

/** The columns of a list, from the design's own description of its inputs. The id is last. */
export function inputColumns(list: ListName): Column[] {
  const leading = list === "loads" ? LEADING : ["name"];
  const rank = ({ key }: Column): number =>
    key === "id" ? 100 : leading.includes(key) ? leading.indexOf(key) : 50;
  return columnsFor(locate(designPart(list, []), LIST_PATHS[list]).field, "").sort(
    (a, b) => rank(a) - rank(b),
  );
}
