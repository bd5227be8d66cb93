import type { Step } from "../../results/results.ts";
import type { StrengthClass } from "./inputs.ts";

export type PipeCondition = "COMPLETE" | "INCOMPLETE" | "NO_SETTLEMENT" | "STANDARD_INSTALLATION";

/** A pipe as it was: with no new fill, surface pressure or loads of the design. */
export interface PipeBefore {
  earthLoad: number;
  totalLoad: number;
  requiredDLoad: number | null;
  utilization: number | null;
}

export interface FillPoint {
  fillHeight: number;
  condition: PipeCondition;
  earthLoad: number;
  totalLoad: number;
  /** The total load that would use up the pipe's strength. Null where the pipe is not checked. */
  allowableLoad: number | null;
}

/** Loads are per unit length of pipe. */
export interface PipeResults {
  id: string;
  name: string;
  /** In feet or metres. */
  outsideDiameter: number;
  condition: PipeCondition;
  /** C; without settlement, C of the original cover; for a standard installation, the arching factor. */
  coefficient: number;
  earthLoad: number;
  fluidLoad: number;
  surfaceLoad: number;
  totalLoad: number;
  beddingFactor: number | null;
  requiredDLoad: number | null;
  /** The pipe's D-load, with its gain in strength. */
  capacity: number | null;
  /** Of the finished pipe. It is no verdict: the pipe's checks are. */
  utilization: number | null;
  /** The lowest ASTM C76 class that is strong enough, while filling too. Null without a bedding, or where class V fails. */
  lowestClass: StrengthClass | null;
  /** The width past which a trench no longer relieves the pipe. Null for an embankment. */
  transitionWidth: number | null;
  /** The load case that governs. Null where the pipe feels none of the design's loads. */
  caseId: string | null;
  /** Where along the pipe the surface load is greatest. Null with `caseId`. */
  station: number | null;
  /** The loads of that case that bear on the pipe. */
  loadIds: string[];
  before: PipeBefore;
  /** The load under other heights of new fill, in the governing case and at its station. */
  fillCurve: FillPoint[];
  /** The heights of new fill within `fillCurve` at which the condition changes. */
  conditionChanges: number[];
  steps: Step[];
}
