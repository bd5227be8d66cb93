import type { Design, Results } from "@shorebook/calc";
import { readResults } from "@shorebook/calc/internal";

/** As the engine of its day wrote it. A revision's text was valid when it was issued, and is not validated again. */
export function parseAsStored(text: string): { document: Design; results: object } {
  return JSON.parse(text);
}

export function parseOverview(text: string): Results {
  return readResults(JSON.parse(text));
}
