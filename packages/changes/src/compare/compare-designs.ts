import {
  type Check,
  type CheckStatus,
  convertResults,
  unitLabel,
  type UnitSystem,
  type Verdict,
  verdictOf,
} from "@shorebook/calc";
import { diffDesigns, type InputChange } from "./diff-designs.ts";
import { figuresOf, pairUp } from "./figures.ts";
import { type EnvelopeChange, overlayEnvelopes } from "./overlay-envelopes.ts";
import type { Snapshot } from "./snapshot.ts";

/** `unit` is its own: a wall's forces are per pile or per length, and the wall may have changed kind. */
export type CheckState = Pick<Check, "status" | "demand" | "capacity" | "utilization" | "unit">;

export interface CheckChange {
  id: string;
  title: string;
  unit: string;
  /** Null where that design does not have the check. */
  before: CheckState | null;
  after: CheckState | null;
  /** Also true for a check that came or went. */
  verdictChanged: boolean;
}

export interface FigureChange {
  id: string;
  title: string;
  unit: string;
  before: number | null;
  after: number | null;
}

/** Everything is in the later design's units. */
export interface Comparison {
  units: UnitSystem;
  engine: { before: string; after: string };
  verdict: { before: Verdict; after: Verdict };
  inputs: InputChange[];
  envelope: EnvelopeChange[];
  /** Changes of verdict first, the gravest leading; then by how far the utilization moved. */
  checks: CheckChange[];
  figures: FigureChange[];
}

const GRAVITY: Record<CheckStatus, number> = { FAIL: 4, NOT_CHECKED: 3, PASS: 1 };
const GRAVITY_OF_A_LOST_CHECK = 2;

function stateOf(check: Check | undefined): CheckState | null {
  if (check === undefined) return null;
  const { status, demand, capacity, utilization, unit } = check;
  return { status, demand, capacity, utilization, unit };
}

function gravity({ verdictChanged, after }: CheckChange): number {
  if (!verdictChanged) return 0;
  return after === null ? GRAVITY_OF_A_LOST_CHECK : GRAVITY[after.status];
}

function movement({ before, after }: CheckChange): number {
  return Math.abs((after?.utilization ?? 0) - (before?.utilization ?? 0));
}

function compareChecks(earlier: Check[], later: Check[]): CheckChange[] {
  return pairUp(earlier, later, ({ id }) => id)
    .map(({ latest: { id, title, unit }, before, after }) => ({
      id,
      title,
      unit,
      before: stateOf(before),
      after: stateOf(after),
      verdictChanged: before?.status !== after?.status,
    }))
    .sort((a, b) => gravity(b) - gravity(a) || movement(b) - movement(a));
}

function compareFigures(earlier: Snapshot, later: Snapshot): FigureChange[] {
  const staged = [earlier, later].some(({ results }) => results.wall?.stages.length);
  // A moment per pile is not set against a moment per foot: each gets its own row.
  return pairUp(
    figuresOf(earlier, staged),
    figuresOf(later, staged),
    ({ id, quantity }) => `${quantity} ${id}`,
  )
    .map(({ latest: { id, title, quantity }, before, after }) => ({
      id: after === undefined ? `${id}:before` : id,
      title,
      unit: unitLabel(quantity, later.results.units),
      before: before?.value ?? null,
      after: after?.value ?? null,
    }))
    .filter(({ before, after }) => before !== null || after !== null);
}

/** Compares two designs by their stored results. It calculates nothing. */
export function compareDesigns(before: Snapshot, after: Snapshot): Comparison {
  const { units } = after.results;
  const results = convertResults(before.results, units);
  return {
    units,
    engine: { before: results.engine, after: after.results.engine },
    verdict: { before: verdictOf(results), after: verdictOf(after.results) },
    inputs: diffDesigns(before.document, after.document),
    envelope: overlayEnvelopes(results.envelope.points, after.results.envelope.points),
    checks: compareChecks(results.checks, after.results.checks),
    figures: compareFigures({ document: before.document, results }, after),
  };
}
