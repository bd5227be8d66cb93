import type { z } from "zod";
import type { FieldError } from "../fields/design-error.ts";
import type { Field, NumberField } from "../fields/field-tree.ts";
import { isRecord } from "../fields/is-record.ts";
import { childPath } from "../fields/path.ts";
import { formatInput, formatNumber } from "../units/format.ts";
import type { UnitSystem } from "../units/units.ts";
import { DESIGN_FORMAT } from "./design.ts";
import { groupFor, inputsOf, labelOf, locate, type Located, rangeOf } from "./locate.ts";
import { otherUnitsHint } from "./other-units.ts";

/** The powers and quotients of a smaller number can overflow. */
const SMALLEST = 1e-30;

function shown(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return "a list";
  return isRecord(value) ? "an object" : String(value);
}

function oneOf(values: string[]): string {
  return `one of ${values.join(", ")}`;
}

function allowed(field: Field, units: UnitSystem | undefined): string {
  switch (field.type) {
    case "number": {
      if (units === undefined) return "a number";
      const [least, most] = rangeOf(field, units);
      return `a number from ${formatNumber(least, 7)} to ${formatInput(most, field.quantity, units)}`;
    }
    case "choice":
      return oneOf(field.choices.map(({ value }) => value));
    case "flag":
      return "true or false";
    case "list":
      return "a list";
    case "group":
    case "variant":
      return "an object";
    default:
      return "text";
  }
}

function unknownKeyError(place: Located, key: string): FieldError {
  const { field, value, path } = place;
  const keys =
    field.type === "group" || field.type === "variant"
      ? (groupFor(field, value)?.fields.map((child) => child.key) ?? [])
      : [];
  return {
    path: childPath(path, key),
    message: `${labelOf(place)} has no field ${shown(key)}. Check its spelling: the fields are ${keys.join(", ")}.`,
  };
}

/** Zod's complaint in an engineer's words: the field, its value, and what is allowed. */
export function shapeErrors(
  document: unknown,
  issue: z.core.$ZodIssue,
  units: UnitSystem | undefined,
): FieldError[] {
  const path = issue.path.join(".");
  const place = locate(document, path);
  const { field, value } = place;
  if (issue.code === "unrecognized_keys") return issue.keys.map((key) => unknownKeyError(place, key));
  if (path === "format" && isRecord(value)) {
    return [
      {
        path,
        message: `The format is ${shown(value.format)}. This version of Shorebook reads "${DESIGN_FORMAT}".`,
      },
    ];
  }
  if (field.type === "variant" && isRecord(value)) {
    const kinds = oneOf(field.variants.map(({ kind }) => kind));
    return [{ path, message: `${labelOf(place)}: Kind is ${shown(value.kind)}. It must be ${kinds}.` }];
  }
  if (field.type === "list" && Array.isArray(value))
    return [listError(place, value.length, field.least, field.most)];
  const isText = field.type === "text" || field.type === "id" || field.type === "reference";
  if (isText && typeof value === "string") {
    return [{ path, message: `${field.label} ${shown(value)} ${issue.message}.` }];
  }
  return [{ path, message: `${labelOf(place)} is ${shown(value)}. It must be ${allowed(field, units)}.` }];
}

function listError(place: Located, length: number, least: number, most: number): FieldError {
  const rule = length < least ? `Give at least ${least}.` : `The limit is ${most}.`;
  return { path: place.path, message: `${labelOf(place)} has ${formatNumber(length)} entries. ${rule}` };
}

function rangeFault(field: NumberField, value: number, units: UnitSystem): string | undefined {
  const [least, most] = rangeOf(field, units);
  const isTiny = (limit: number): boolean => value !== 0 && Math.abs(value) < limit;
  if (isTiny(SMALLEST) && least <= 0) return `${value}, which is too small to calculate with. Enter 0.`;
  // The margin lets a value at the limit survive a conversion between units.
  if (value >= least - 1e-9 * Math.abs(least) && value <= most + 1e-9 * Math.abs(most)) return undefined;
  const typed = isTiny(1e-6) ? String(value) : formatInput(value, field.quantity, units);
  return `${typed}. It must be ${allowed(field, units)}. ${otherUnitsHint(field, value, units) ?? ""}`.trim();
}

/** Lists past their limits, and numbers outside their ranges. These depend on the units, so the schema leaves them out. */
export function limitErrors(
  document: unknown,
  units: UnitSystem | undefined,
): { lists: FieldError[]; numbers: FieldError[] } {
  const [lists, numbers]: [FieldError[], FieldError[]] = [[], []];
  for (const place of inputsOf(document)) {
    const { field, value, path } = place;
    if (field.type === "list" && Array.isArray(value) && value.length > field.most)
      lists.push(listError(place, value.length, field.least, field.most));
    if (field.type !== "number" || typeof value !== "number" || !Number.isFinite(value) || !units) continue;
    const fault = rangeFault(field, value, units);
    if (fault) numbers.push({ path, message: `${labelOf(place)} is ${fault}` });
  }
  return { lists, numbers };
}
