import { convertDesign, type Design, type Results, tryCalculate } from "@shorebook/calc";
import { idOf } from "@shorebook/calc/internal";
import { itemsOf, member } from "../document/json.ts";
import { joinCases, leaveCases } from "../document/references.ts";
import { type Edit, editsBetween, type InputChange } from "./diff-designs.ts";

/** The earlier design with one change, or a few that cannot be parted. */
export interface Trial {
  key: string;
  text: string;
  /** Null where the change makes no valid design by itself. */
  results: Results | null;
  note: string | null;
}

/** Each trial is a whole calculation. Past this many changes, those to one load, layer or pipe go together. */
const MOST_SINGLE_TRIALS = 200;

function isWholeLoad({ kind, subject, label }: InputChange): boolean {
  return subject.type === "LOAD" && label === "" && (kind === "ADDED" || kind === "REMOVED");
}

/** The edits worth a trial, with a load's places in the cases folded into its arrival or its removal. */
function editsToTry(before: Design, after: Design): Edit[] {
  const edits = editsBetween(before, after).filter(({ change }) => change.path !== "units");
  const wholeLoads = new Set(
    edits.filter(({ change }) => isWholeLoad(change)).map(({ change }) => change.subject.id),
  );
  const followsItsLoad = ({ path, beforeValue, afterValue }: InputChange): boolean =>
    /^loadCases\.\d+\.loads\.\d+$/.test(path) && wholeLoads.has(idOf(beforeValue ?? afterValue) ?? null);
  return edits
    .filter(({ change }) => !followsItsLoad(change))
    .map((edit) => {
      const { id } = edit.change.subject;
      if (id === null || !isWholeLoad(edit.change)) return edit;
      return { ...edit, apply: (document) => joinCases(edit.apply(document), id, after) };
    });
}

/** Runs of changed fields that belong to one subject. Every other edit stands alone. */
function bySubject(edits: Edit[]): Edit[][] {
  const groups = new Map<unknown, Edit[]>();
  for (const edit of edits) {
    const owner = edit.change.kind === "CHANGED" ? edit.change.subject : edit;
    groups.set(owner, [...(groups.get(owner) ?? []), edit]);
  }
  return [...groups.values()];
}

function tryEdits(start: Design, edits: Edit[]): Trial {
  const edited = edits.reduce<unknown>((document, edit) => edit.apply(document), start);
  const loadIds = new Set(itemsOf(member(edited, "loads")).map(idOf));
  const outcome = tryCalculate(leaveCases(edited, (id) => !loadIds.has(id)));
  const changes = edits.map(({ change }) => change);
  return {
    key: changes.map(({ key }) => key).join(" + "),
    text: changes
      .map(({ text, subject }, index) => (index === 0 ? text : text.slice(subject.name.length + 2)))
      .join("; "),
    results: outcome.ok ? outcome.results : null,
    note: outcome.ok
      ? null
      : `It cannot be made alone, so it counts as interaction. ${outcome.errors[0]?.message ?? ""}`,
  };
}

/**
 * Makes each change alone in the earlier design, in the later one's units. A strip moved past its own far edge
 * is invalid until both edges have moved, so where one change fails, its subject's changes are made together.
 */
export function* trialsBetween(before: Design, after: Design): Generator<Trial> {
  const start = convertDesign(before, after.units);
  const edits = editsToTry(before, after);
  for (const group of bySubject(edits)) {
    const alone = edits.length > MOST_SINGLE_TRIALS ? [] : group.map((edit) => tryEdits(start, [edit]));
    const eachStands = alone.length > 0 && alone.every(({ results }) => results !== null);
    if (eachStands || alone.length === 1) {
      yield* alone;
      continue;
    }
    const together = tryEdits(start, group);
    yield* together.results === null && alone.length > 0 ? alone : [together];
  }
}
