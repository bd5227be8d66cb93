export {
  attributeChanges,
  type Attribution,
  type Effect,
  type Measure,
} from "./compare/attribute-changes.ts";
export {
  type CheckChange,
  type CheckState,
  compareDesigns,
  type Comparison,
  type FigureChange,
} from "./compare/compare-designs.ts";
export { type ChangeSubject, diffDesigns, type InputChange } from "./compare/diff-designs.ts";
export { governingFigures } from "./compare/figures.ts";
export type { EnvelopeChange } from "./compare/overlay-envelopes.ts";
export { parseSnapshot, type Snapshot } from "./compare/snapshot.ts";
export { addressOf, stepTo } from "./document/address.ts";
export { type JsonObject, same as sameDocument } from "./document/json.ts";
export { matchItems } from "./document/match-items.ts";
export { SUBJECT_TYPES, subjectsOfType } from "./document/subjects.ts";
export { catchUp, type OpenConflict } from "./merge/catch-up.ts";
export type { Choices, Conflict, Side } from "./merge/conflict.ts";
export { type Merge, mergeDesigns } from "./merge/merge-designs.ts";
