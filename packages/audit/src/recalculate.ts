import { ENGINE_VERSION, tryCalculate } from "@shorebook/calc";
import { z } from "zod";
import { firstResultDifference } from "./compare-results.ts";

const contentSchema = z.object({ document: z.unknown(), results: z.looseObject({}), engine: z.string() });

export interface Recalculation {
  /** The version that gave the stored results, when it is not the one at hand. */
  otherEngine: string | null;
  /** How the recalculation departs from the stored results, in a sentence. Null when they agree. */
  difference: string | null;
}

function parseContent(text: string): z.infer<typeof contentSchema> | undefined {
  try {
    return contentSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Calculates a revision's document afresh, and sets the outcome against the results in its text. */
export function recalculate(text: string): Recalculation {
  const content = parseContent(text);
  if (!content) return { otherEngine: null, difference: "its text holds no document, results and engine." };
  const otherEngine = content.engine === ENGINE_VERSION ? null : content.engine;
  const outcome = tryCalculate(content.document);
  if (!outcome.ok) {
    const reasons = outcome.errors.map(({ message }) => message).join(" ");
    return { otherEngine, difference: `the design is refused. ${reasons}` };
  }
  return {
    otherEngine,
    difference: firstResultDifference(content.results, outcome, { sameEngine: otherEngine === null }),
  };
}
