import type { Design, Results } from "@shorebook/calc";
import { readResults } from "@shorebook/calc/internal";

/** A design with the results that were stored for it, perhaps by an older engine. */
export interface Snapshot {
  document: Design;
  results: Results;
}

/** A revision, from the very text that its hash covers, with the results in today's shape. Nothing is recalculated. */
export function parseSnapshot(canonicalJson: string): Snapshot {
  const { document, results }: { document: Design; results: object } = JSON.parse(canonicalJson);
  return { document, results: readResults(results) };
}
