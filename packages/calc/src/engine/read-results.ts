import type { ResultField } from "../results/field.ts";
import { mapValues } from "../results/map-values.ts";
import { RESULTS, type Results } from "./results.ts";

function nothingFor({ type, nullable, label }: ResultField): unknown {
  if (nullable) return null;
  if (type === "list" || type === "steps") return [];
  if (type === "group") return {};
  throw new Error(`The stored results lack "${label}", which cannot be null.`);
}

/** Parsed results that any engine stored, in today's shape. What that engine lacked is null or empty. */
export function readResults(stored: object): Results {
  return mapValues(RESULTS.fields, { ...stored }, (field, value) =>
    value === undefined ? nothingFor(field) : value,
  );
}
