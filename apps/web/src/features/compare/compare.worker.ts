import "../../instrumentation-client.ts";
import { calculate, DesignError, parseDesign } from "@shorebook/calc";
import { attributeChanges, compareDesigns, parseSnapshot, type Snapshot } from "@shorebook/changes";
import type { Progress, Question, Side } from "./use-comparison.ts";

function snapshotOf(side: Side): Snapshot {
  if ("canonicalJson" in side) return parseSnapshot(side.canonicalJson);
  const parsed = parseDesign(side.document);
  if (!parsed.ok) throw new DesignError(parsed.errors);
  return { document: parsed.design, results: calculate(parsed.design) };
}

const report = (progress: Progress): void => postMessage(progress);

addEventListener("message", ({ data }: MessageEvent<Question>) => {
  try {
    const after = snapshotOf(data.after);
    const { checks, warnings } = after.results;
    if (data.before === null) return report({ outcome: { checks, warnings } });
    const before = snapshotOf(data.before);
    report({ outcome: { checks, warnings }, comparison: compareDesigns(before, after) });
    report({ attribution: attributeChanges(before, after) });
  } catch (error) {
    report({ failure: error instanceof Error ? error.message : String(error) });
  }
});
