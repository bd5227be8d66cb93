import { describeDifference, firstResultDifference } from "@shorebook/audit";
import { ENGINE_VERSION, type Results, tryCalculate, type Verdict, verdictOf } from "@shorebook/calc";
import { compareDesigns, governingFigures, type Snapshot } from "@shorebook/changes";
import { wordCheckChange, wordValueChange, wordVerdictChange } from "../results/word-result-change.ts";
import { parseContent } from "../stored-content/stored-text.ts";

export interface Recalculation {
  engine: string;
  /** Null where the design would be refused. */
  verdict: Verdict | null;
  /** Empty if the results agree. */
  differences: string[];
}

function differencesOf(stored: Snapshot, results: Results): string[] {
  const difference = firstResultDifference(stored.results, results);
  if (!difference) return [];
  const { verdict, checks, figures } = compareDesigns(stored, { document: stored.document, results });
  const headlines = [
    ...wordVerdictChange(verdict),
    ...checks.flatMap(wordCheckChange),
    ...governingFigures(figures).flatMap(({ title, before, after, unit }) =>
      wordValueChange(title, before, after, unit),
    ),
  ];
  if (headlines.length > 0) return headlines;
  return [`The checks and headline figures agree, but ${describeDifference(difference)}`];
}

/** How the present engine's results depart from those in a revision's text. */
export function describeDrift(text: string): Recalculation {
  const stored = parseContent(text);
  const outcome = tryCalculate(stored.document);
  return {
    engine: ENGINE_VERSION,
    verdict: outcome.ok ? verdictOf(outcome.results) : null,
    differences: outcome.ok
      ? differencesOf(stored, outcome.results)
      : outcome.errors.map(({ message }) => `The design would be refused. ${message}`),
  };
}

declare module "../../platform/worker-pool.ts" {
  interface Tasks {
    describeDrift: typeof describeDrift;
  }
}
