import {
  type Field,
  type GroupField,
  type LeafField,
  type ListField,
  listsUnder,
  type NumberField,
  type VariantField,
} from "../fields/field-tree.ts";
import { isRecord } from "../fields/is-record.ts";
import { nameInList } from "../fields/names.ts";
import { childPath, isInItem } from "../fields/path.ts";
import { formatInput } from "../units/format.ts";
import { fromUS, type UnitSystem } from "../units/units.ts";
import { DESIGN_FIELDS } from "./design.ts";

/** A field at its place in one document. `value` is undefined where the document leaves it out. */
export interface Located<Kind extends Field = Field> {
  /** Keys and list positions joined by dots: `loads.0.to`. */
  path: string;
  field: Kind;
  value: unknown;
  /** The load, layer, pipe or other part that holds it, such as "Haul road". Empty at the top. */
  owner: string;
}

/** The group that describes `value`, or undefined for a variant of an unknown kind. */
export function groupFor(field: GroupField | VariantField, value: unknown): GroupField | undefined {
  return field.type === "group"
    ? field
    : field.variants.find(({ kind }) => isRecord(value) && kind === value.kind);
}

function childrenOf({ path, field, value, owner }: Located): Located[] {
  if (field.type === "list" && Array.isArray(value)) {
    return value.slice(0, field.most).map((item: unknown, index) => ({
      path: `${path}.${index}`,
      field: field.item,
      value: item,
      owner: [isInItem(path) ? owner : "", nameInList(field, value, index)].filter(Boolean).join(", "),
    }));
  }
  if ((field.type !== "group" && field.type !== "variant") || !isRecord(value)) return [];
  return (groupFor(field, value)?.fields ?? []).map((child) => ({
    path: childPath(path, child.key),
    field: child,
    value: value[child.key],
    owner: owner || (path === "" ? "" : field.label),
  }));
}

function rootOf(document: unknown): Located {
  return { path: "", field: DESIGN_FIELDS, value: document, owner: "" };
}

/** Every field of every part that `document` has, parents first. The document need not be valid. */
export function inputsOf(document: unknown): Located[] {
  const found: Located[] = [];
  const visit = (parent: Located): void => {
    for (const child of childrenOf(parent)) {
      found.push(child);
      visit(child);
    }
  };
  visit(rootOf(document));
  return found;
}

/** Every list that a design can have, by its path with `*` for each place in a list. */
export const DESIGN_LISTS = listsUnder(DESIGN_FIELDS);

export interface LocatedList extends Located<ListField> {
  items: unknown[];
}

/** Every list that `document` gives, parents first. It passes over what holds none, so it is far quicker than `inputsOf`. */
export function listsIn(document: unknown): LocatedList[] {
  const visit = (place: Located): LocatedList[] => {
    const { field, value } = place;
    if (field.type !== "list") return childrenOf(place).flatMap(visit);
    if (!Array.isArray(value)) return [];
    const inner = listsUnder(field.item).length > 0 ? childrenOf(place).flatMap(visit) : [];
    return [{ ...place, field, items: value }, ...inner];
  };
  return visit(rootOf(document));
}

/** The field at `path`, or the nearest one above it. Compare the paths to tell which. */
export function locate(document: unknown, path: string): Located {
  let place = rootOf(document);
  for (;;) {
    const next = childrenOf(place).find((child) => `${path}.`.startsWith(`${child.path}.`));
    if (next === undefined) return place;
    place = next;
  }
}

/** "Haul road: Starts at", for a message or a list of changes. */
export function labelOf({ field, owner }: Located): string {
  if (field.key === "" && owner !== "") return owner;
  return owner === "" ? field.label : `${owner}: ${field.label}`;
}

/** The least and greatest values that a field accepts, in the given units. */
export function rangeOf({ range, quantity }: NumberField, units: UnitSystem): [number, number] {
  return [fromUS(range[0], quantity, units), fromUS(range[1], quantity, units)];
}

/** A field's value in words, with its unit: "9 ft", "Ordinary clay", "yes". */
export function formatValue(field: LeafField, value: unknown, units: UnitSystem): string {
  if (field.type === "number" && typeof value === "number") return formatInput(value, field.quantity, units);
  if (field.type === "choice")
    return field.choices.find((choice) => choice.value === value)?.label ?? String(value);
  if (field.type === "flag") return value === true ? "yes" : "no";
  return String(value);
}
