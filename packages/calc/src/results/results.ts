import type { StrengthClass } from "../analyses/pipe/inputs.ts";
import type { Quantity, UnitSystem } from "../units/units.ts";
import type { WallResults } from "../analyses/wall/results.ts";

/** Raised whenever the same design could give a different result. */
export const ENGINE_VERSION = "1.1.0";

/**
 * How well a method is confirmed: it gives a publication's printed answers; it follows a printed equation
 * that has no worked example; it was seen only as a third party quotes it; it is standard practice, but
 * no copy of the standard was at hand; or the sources are silent and it is Shorebook's choice.
 */
export type Confirmation = "REPRODUCED" | "AS_PRINTED" | "QUOTED" | "UNCONFIRMED" | "OUR_RULE";

/** One line of a hand calculation. The TeX never holds a user's text; `title` is plain text and may. */
export interface Step {
  title: string;
  /** TeX. */
  symbol: string;
  /** TeX: the right-hand side, in symbols. */
  formula: string;
  /** TeX: the right-hand side, with the numbers put in. */
  substituted: string;
  value: number;
  unit: string;
  citation: string;
  confirmation: Confirmation;
  /** The result that this step arrives at, such as `earthLoad`. Null for a step on the way to the next one that has. */
  result: string | null;
}

export interface LoadPressure {
  id: string;
  /** With the load's impact and its factor in the case. */
  pressure: number;
}

export interface PressurePoint {
  depth: number;
  /** In the case's order. */
  loads: LoadPressure[];
  /** The sum of `loads`, or the minimum where that is greater. */
  surcharge: number;
  minimumGoverns: boolean;
  soil: number;
  /** Behind less in front. */
  water: number;
  total: number;
}

export interface StationThrust {
  station: number;
  thrust: number;
}

export interface CaseResults {
  id: string;
  name: string;
  /** The case's own station, or the one where its surcharge thrust is greatest. 0 where all are alike. */
  station: number;
  /** The total pressure integrated from the top of the wall to the cut, per unit length of wall. */
  thrust: number;
  /** The depth of the thrust's line of action. 0 where there is no thrust. */
  thrustDepth: number;
  surchargeThrust: number;
  soilThrust: number;
  waterThrust: number;
  /** With the default depths, a step has two points at one depth: above it, then below it. */
  points: PressurePoint[];
  /** The total thrust at other stations, for a plot. Empty where it is the same at all. */
  thrustAlongWall: StationThrust[];
  steps: Step[];
}

export interface EnvelopePoint {
  depth: number;
  total: number;
  caseId: string;
  station: number;
}

/** The greatest total pressure at each depth, over cases and stations. It has the same depths as the cases. */
export interface Envelope {
  points: EnvelopePoint[];
}

/** The floor on the sum of the surcharges, from the top of the wall down to `depth`. */
export interface MinimumSurcharge {
  pressure: number;
  depth: number;
}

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

export type CheckStatus = "PASS" | "FAIL" | "NOT_CHECKED";

export interface Check {
  /** The same in every revision: `pipe:` and the pipe's id, or a name such as `wall:bending`. */
  id: string;
  title: string;
  subject: "PIPE" | "WALL" | "SUPPORT";
  /** The id of the pipe or support. */
  subjectId: string | null;
  demand: number | null;
  capacity: number | null;
  quantity: Quantity;
  unit: string;
  /** Demand over capacity. Null where the check was not made, or fails for want of equilibrium. */
  utilization: number | null;
  status: CheckStatus;
  /** Why it was not checked, or why it has no utilization. */
  reason: string | null;
  /** The governing load case. */
  caseId: string | null;
  /** The title of the governing construction stage, or the depth of dig or height of fill between two. */
  stage: string | null;
  steps: Step[];
}

export interface Warning {
  code: string;
  /** The input that it is about, such as `pipes.0.cover`. */
  path: string;
  message: string;
}

/** Plain data, in the design's units. Every number is finite. */
export interface Results {
  units: UnitSystem;
  engine: string;
  /** Empty without an excavation. */
  cases: CaseResults[];
  envelope: Envelope;
  minimum: MinimumSurcharge | null;
  /** The soil's coefficients, stresses and apparent diagram, which all cases share. */
  soilSteps: Step[];
  pipes: PipeResults[];
  wall: WallResults | null;
  checks: Check[];
  warnings: Warning[];
  /** What this calculation does not cover and the engineer must, one sentence each. It includes the wall's list. */
  notChecked: string[];
}
