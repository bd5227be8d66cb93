import type { AnalysisResults } from "../design/analyses.ts";
import type { Check, Warning } from "../results/results.ts";
import type { UnitSystem } from "../units/units.ts";

/** Plain data, in the design's units. Every number is finite. */
export interface Results extends AnalysisResults {
  units: UnitSystem;
  engine: string;
  checks: Check[];
  warnings: Warning[];
  /** What this calculation does not cover and the engineer must, one sentence each. It includes the wall's list. */
  notChecked: string[];
}
