import { isRecord } from "../fields/is-record.ts";
import type { ResultField, ResultFields, ValuesOf } from "./field.ts";

/** What to put in a value's place. The value is undefined where its owner lacks it. */
type Change = (field: ResultField, value: unknown, owner: Record<string, unknown>) => unknown;

function mapValue(
  field: ResultField,
  given: unknown,
  owner: Record<string, unknown>,
  change: Change,
): unknown {
  const value = change(field, given, owner);
  if (field.type === "list" && Array.isArray(value))
    return value.map((item) => mapValue(field.item, item, owner, change));
  return field.type === "group" && isRecord(value) ? mapValues(field.fields, value, change) : value;
}

/** Changes each described value, from the top down, and keeps the rest. Only an object that changes is copied. */
export function mapValues<Fields extends ResultFields>(
  fields: Fields,
  owner: Record<string, unknown>,
  change: Change,
): ValuesOf<Fields>;
export function mapValues(fields: ResultFields, owner: Record<string, unknown>, change: Change): object {
  let copy: Record<string, unknown> | undefined;
  for (const key in fields) {
    const field = fields[key];
    const given = owner[key];
    const value = field && mapValue(field, given, owner, change);
    if (value !== given) (copy ??= { ...owner })[key] = value;
  }
  return copy ?? owner;
}
