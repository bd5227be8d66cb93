import { firstResultDifference } from "@shorebook/audit";
import { ENGINE_VERSION, tryCalculate, type Verdict, verdictOf } from "@shorebook/calc";
import { type Calculated, readResults } from "@shorebook/calc/internal";
import { compareDesigns, governingFigures } from "@shorebook/changes";
import { wordCheckChange, wordValueChange, wordVerdictChange } from "../results/word-result-change.ts";
import { parseAsStored } from "../stored-content/stored-text.ts";

export interface Recalculation {
  engine: string;
  /** Null where the design would be refused. */
  verdict: Verdict | null;
  /** Empty if the results agree. */
  differences: string[];
}

function differencesOf(stored: object, calculated: Calculated): string[] {
  const difference = firstResultDifference(stored, calculated, { sameEngine: false });
  if (!difference) return [];
  const { design: document, results } = calculated;
  const { verdict, checks, figures } = compareDesigns(
    { document, results: readResults(stored) },
    { document, results },
  );
  // A figure that was not stored may be one that its engine lacked.
  const storedFigures = governingFigures(figures).filter(({ before }) => before !== null);
  const headlines = [
    ...wordVerdictChange(verdict),
    ...checks.flatMap(wordCheckChange),
    ...storedFigures.flatMap(({ title, before, after, unit }) => wordValueChange(title, before, after, unit)),
  ];
  if (headlines.length > 0) return headlines;
  return [`The checks agree, but ${difference}`];
}

/** How the present engine's results depart from those in the text of another engine's revision. */
export function describeDrift(text: string): Recalculation {
  const stored = parseAsStored(text);
  const outcome = tryCalculate(stored.document);
  return {
    engine: ENGINE_VERSION,
    verdict: outcome.ok ? verdictOf(outcome.results) : null,
    differences: outcome.ok
      ? differencesOf(stored.results, outcome)
      : outcome.errors.map(({ message }) => `The design would be refused. ${message}`),
  };
}

declare module "../../platform/worker-pool.ts" {
  interface Tasks {
    describeDrift: typeof describeDrift;
  }
}
