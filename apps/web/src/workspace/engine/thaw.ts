import { readResults } from "@shorebook/calc/internal";
import type { Snapshot } from "@shorebook/changes";

/** A revision's document and results, from the very text that its hash covers. Nothing is recalculated. */
export function thaw(canonicalJson: string): Snapshot {
  const { document, results }: Snapshot = JSON.parse(canonicalJson);
  return { document, results: readResults(results) };
}
