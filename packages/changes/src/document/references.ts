import { idOf } from "@shorebook/calc/internal";
import { itemsOf, member, updateAt } from "./json.ts";

function entryIn(loadCase: unknown, loadId: string): unknown {
  return itemsOf(member(loadCase, "loads")).find((entry) => idOf(entry) === loadId);
}

function mapCases(
  document: unknown,
  change: (entries: unknown[], caseId: string | undefined) => unknown[],
): unknown {
  if (!Array.isArray(member(document, "loadCases"))) return document;
  return updateAt(document, "loadCases", (cases) =>
    itemsOf(cases).map((loadCase) =>
      Array.isArray(member(loadCase, "loads"))
        ? updateAt(loadCase, "loads", (entries) => change(itemsOf(entries), idOf(loadCase)))
        : loadCase,
    ),
  );
}

/** The ids of the load cases that hold a load. */
export function casesHolding(document: unknown, loadId: string): (string | undefined)[] {
  return itemsOf(member(document, "loadCases"))
    .filter((loadCase) => entryIn(loadCase, loadId) !== undefined)
    .map(idOf);
}

/** Puts a load into each of the document's cases that holds it in `model`. */
export function joinCases(document: unknown, loadId: string, model: unknown): unknown {
  const modelCases = itemsOf(member(model, "loadCases"));
  return mapCases(document, (entries, caseId) => {
    const entry = entryIn(
      modelCases.find((loadCase) => idOf(loadCase) === caseId),
      loadId,
    );
    return entry === undefined || entries.some((other) => idOf(other) === loadId)
      ? entries
      : [...entries, entry];
  });
}

/** Takes the loads that `leaves` picks out of every case. */
export function leaveCases(document: unknown, leaves: (loadId: string | undefined) => boolean): unknown {
  return mapCases(document, (entries) => entries.filter((entry) => !leaves(idOf(entry))));
}
