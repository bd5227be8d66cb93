import type { Snapshot } from "@shorebook/changes";

/** A revision's text was valid when it was issued, and is not validated again. */
export function parseContent(text: string): Snapshot {
  const { document, results }: Snapshot = JSON.parse(text);
  return { document, results };
}
