import { canonicalJson, type Change, type Json } from "@shorebook/audit";
import { designSchema } from "@shorebook/calc";
import { diffDesigns } from "@shorebook/changes";
import type { EventType, EventValues } from "./event-types.ts";

/** The value as it will read back: dates as text, and null for what is absent. */
function asJson(value: unknown): Json {
  const json: Json = JSON.parse(canonicalJson(value ?? null));
  return json;
}

export function inputChanges(before: unknown, after: unknown): Change[] {
  const [old, current] = [designSchema.safeParse(before), designSchema.safeParse(after)];
  // A draft that an older version saved may no longer parse. It is then recorded whole.
  if (!old.success || !current.success)
    return [{ field: "document", before: asJson(before), after: asJson(after) }];
  return diffDesigns(old.data, current.data).map((change) => ({
    field: change.path,
    before: asJson(change.beforeValue),
    after: asJson(change.afterValue),
    words: {
      label: change.label ? `${change.subject.name}: ${change.label}` : change.subject.name,
      before: change.before,
      after: change.after,
    },
  }));
}

/** Each value that differs, old beside new. A design's document is listed input by input. */
export function listChanges(values: EventValues[EventType]): Change[] {
  const before = new Map<string, unknown>(Object.entries(values.before ?? {}));
  const after = new Map<string, unknown>(Object.entries(values.after ?? {}));
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((field) => {
    if (field === "document" && before.has(field)) return inputChanges(before.get(field), after.get(field));
    const change = { field, before: asJson(before.get(field)), after: asJson(after.get(field)) };
    return canonicalJson(change.before) === canonicalJson(change.after) ? [] : [change];
  });
}
