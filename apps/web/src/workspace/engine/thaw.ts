import type { Snapshot } from "@shorebook/changes";

/** A revision's document and results, from the very text that its hash covers. Nothing is recalculated. */
export function thaw(canonicalJson: string): Snapshot {
  return JSON.parse(canonicalJson);
}
