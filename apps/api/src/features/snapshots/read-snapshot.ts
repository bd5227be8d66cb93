import {
  convertDesign,
  convertResults,
  type Design as DesignDocument,
  DesignError,
  type Results,
  resultsAtDepths,
  type UnitSystem,
} from "@shorebook/calc";
import type { Snapshot } from "@shorebook/changes";
import type { Revision } from "@shorebook/database";
import type { Context } from "../../toolkit/graphql/context.ts";
import type { Draft } from "../designs/draft-store.ts";
import { answerOf, refusedQuestion, turnOf } from "../results/run-task.ts";
import type { Question } from "../results/tasks.ts";
import { loadDocument, loadOverview, loadWholeResults } from "../stored-content/content.ts";

/** What holds a design's inputs and has results. */
export type Source = Draft | Revision;

type View = Omit<Question, "document">;

export function isDraft(source: Source): source is Draft {
  return "document" in source;
}

export async function readDocument(
  context: Context,
  source: Source,
  units?: UnitSystem | null,
): Promise<DesignDocument> {
  const document = isDraft(source) ? source.document : await loadDocument(context, source.id);
  return units ? convertDesign(document, units) : document;
}

function viewOf(stored: Results, { units, depths }: View): Results {
  const results = units ? convertResults(stored, units) : stored;
  try {
    return depths ? resultsAtDepths(results, depths) : results;
  } catch (error) {
    throw error instanceof DesignError ? refusedQuestion(error.errors) : error;
  }
}

/** A draft is calculated. A revision never is: its stored results are converted and interpolated. */
export async function readResults(context: Context, source: Source, view: View): Promise<Results> {
  if (isDraft(source))
    return answerOf(
      context.workers.run(turnOf(context), "calculate", { ...view, document: source.document }),
    );
  return viewOf(await (view.detail ? loadWholeResults : loadOverview)(context, source.id), view);
}

/** The inputs and the overview of the results, which is all that a comparison reads. */
export async function readSnapshot(
  context: Context,
  source: Source,
  units?: UnitSystem | null,
): Promise<Snapshot> {
  const [document, results] = await Promise.all([
    readDocument(context, source, units),
    readResults(context, source, { units, detail: false }),
  ]);
  return { document, results };
}
