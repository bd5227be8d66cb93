import type { Step } from "../../results/results.ts";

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

export interface WallPressures {
  /** Empty without an excavation. */
  cases: CaseResults[];
  envelope: Envelope;
  minimum: MinimumSurcharge | null;
  /** The soil's coefficients, stresses and apparent diagram, which all cases share. */
  soilSteps: Step[];
}
