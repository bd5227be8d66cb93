import { convert, type Design, envelopeAt, loadCasesOf, nameOf, unitLabel } from "@shorebook/calc";
import { compareDesigns, type Comparison, governingFigures, type Snapshot } from "@shorebook/changes";
import { wordCheckChange, wordValueChange } from "../results/word-result-change.ts";
import { deepestIn, depthName, nameIn, type Subject } from "./subject.ts";

/** A thread's subject, as another revision has it. */
export interface SubjectState {
  state: "UNCHANGED" | "CHANGED" | "REMOVED";
  name: string;
  /** In that revision's units. */
  depth: number | null;
  changes: string[];
}

/** A page of threads often spans the same two revisions. */
const comparisons = new WeakMap<Snapshot, WeakMap<Snapshot, Comparison>>();

function compare(origin: Snapshot, later: Snapshot): Comparison {
  const known = comparisons.get(origin) ?? new WeakMap<Snapshot, Comparison>();
  const comparison = known.get(later) ?? compareDesigns(origin, later);
  comparisons.set(origin, known.set(later, comparison));
  return comparison;
}

function stateOf(name: string, changes: string[], depth: number | null = null): SubjectState {
  return { state: changes.length > 0 ? "CHANGED" : "UNCHANGED", name, depth, changes };
}

/** A load also changes when its part in the load cases does. */
function caseChanges(id: string, before: Design, after: Design): string[] {
  const factorsIn = (design: Design): string =>
    loadCasesOf(design)
      .flatMap((loadCase) =>
        loadCase.loads
          .filter((load) => load.id === id)
          .map(({ factor = 1 }) => `${nameOf(loadCase)} × ${factor}`),
      )
      .sort()
      .join(", ") || "none";
  const [old, current] = [factorsIn(before), factorsIn(after)];
  return old === current ? [] : [`Load cases: ${old} → ${current}`];
}

function followDepth(originDepth: number, origin: Snapshot, later: Snapshot): SubjectState {
  const [from, to] = [origin.document.units, later.document.units];
  const depth = convert(originDepth, "length", from, to);
  const name = depthName(depth, later.document);
  // A converted design is rounded, which may leave its cut a hair above a pin at the bottom.
  const within = (at: number, limit = -1): boolean => at <= limit * (1 + 1e-5);
  if (!within(depth, deepestIn(later))) return { state: "REMOVED", name, depth, changes: [] };

  const pressureAt = (at: number, { document, results }: Snapshot): number | null =>
    within(at, document.excavation?.depth) ? envelopeAt(results, at) : null;
  const [old, current] = [pressureAt(originDepth, origin), pressureAt(depth, later)];
  if (old === null && current === null) {
    const wall = governingFigures(compare(origin, later).figures).filter(({ id }) =>
      /^(worst:)?wall:/.test(id),
    );
    const changes = wall.flatMap(({ title, before, after, unit }) =>
      wordValueChange(title, before, after, unit),
    );
    return stateOf(name, changes, depth);
  }
  const before = old === null ? null : convert(old, "pressure", from, to);
  return stateOf(name, wordValueChange("Pressure", before, current, unitLabel("pressure", to)), depth);
}

/** Sets a subject in the revision where its thread began against the same subject in another. */
export function followSubject(subject: Subject, origin: Snapshot, later: Snapshot): SubjectState {
  const { subjectKind: kind, subjectId, subjectName, depth } = subject;
  if (kind === "REVISION") return stateOf(subjectName, []);
  if (kind === "DEPTH") return followDepth(depth ?? 0, origin, later);

  const id = subjectId ?? "";
  const name = nameIn(later, kind, id);
  if (name === undefined) return { state: "REMOVED", name: subjectName, depth: null, changes: [] };
  const { inputs, checks } = compare(origin, later);
  const ownChecks = later.results.checks
    .filter((check) =>
      kind === "CHECK" ? check.id === id : check.subject === kind && check.subjectId === id,
    )
    .map((check) => check.id);
  return stateOf(name, [
    ...inputs.filter(({ subject }) => subject.type === kind && subject.id === id).map(({ text }) => text),
    ...(kind === "LOAD" ? caseChanges(id, origin.document, later.document) : []),
    ...checks.filter((check) => ownChecks.includes(check.id)).flatMap(wordCheckChange),
  ]);
}
