import type { Results } from "@shorebook/calc";
import type { Attribution, Comparison } from "@shorebook/changes";
import { useEffect, useState } from "react";

/** A revision, by its stored results, or a draft, which is calculated afresh. */
export type Side = { canonicalJson: string } | { document: unknown };

export interface Question {
  /** Null before the first revision, when there is nothing to compare with. */
  before: Side | null;
  after: Side;
}

/** Fills up as the work goes on. The attribution comes last, as it calculates once for each changed input. */
export interface Progress {
  outcome?: Pick<Results, "checks" | "warnings">;
  comparison?: Comparison;
  attribution?: Attribution;
  failure?: string;
}

/** Compares in a worker, once `after` is there. Both sides must keep their identity between renders. */
export function useComparison(before: Side | null, after: Side | undefined): Progress {
  const [answer, setAnswer] = useState<Question & { progress: Progress }>();

  useEffect(() => {
    if (!after) return undefined;
    const question: Question = { before, after };
    const worker = new Worker(new URL("./compare.worker.ts", import.meta.url), { type: "module" });
    let progress: Progress = {};
    function advance(step: Progress): void {
      progress = { ...progress, ...step };
      setAnswer({ ...question, progress });
    }
    worker.onmessage = ({ data }: MessageEvent<Progress>) => advance(data);
    worker.onerror = () => advance({ failure: "The calculation could not be started. Reload the page." });
    worker.postMessage(question);
    return () => worker.terminate();
  }, [before, after]);

  return answer?.before === before && answer.after === after ? answer.progress : {};
}
