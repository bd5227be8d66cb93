import { isRecord } from "@shorebook/calc/internal";

export type JsonObject = Record<string, unknown>;

/** Converting a design's units rounds its numbers, and that is no one's edit. */
const ROUNDING = 1e-9;

/** The value at `key`, never one that is inherited, such as `__proto__`. */
export function member(value: unknown, key: string): unknown {
  return isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function keysOf(...values: unknown[]): string[] {
  return [...new Set(values.filter(isRecord).flatMap((value) => Object.keys(value)))];
}

/** Deep equality, whatever the order of keys. A key that holds undefined counts as absent. */
export function same(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= ROUNDING * Math.abs(a);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => same(item, b[index]));
  return isRecord(a) && isRecord(b) && keysOf(a, b).every((key) => same(member(a, key), member(b, key)));
}

export function objectOf(entries: [key: string, value: unknown][]): JsonObject {
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A copy of `value` with what lies at a dotted path replaced. Undefined removes a key or a list's item. */
export function updateAt(value: unknown, path: string, update: (current: unknown) => unknown): unknown {
  if (path === "") return update(value);
  const [key = "", ...rest] = path.split(".");
  const below = (current: unknown): unknown => updateAt(current, rest.join("."), update);
  if (Array.isArray(value)) {
    return value
      .map((item: unknown, index) => (String(index) === key ? below(item) : item))
      .filter((item) => item !== undefined);
  }
  return objectOf(Object.entries({ ...(isRecord(value) ? value : {}), [key]: below(member(value, key)) }));
}
