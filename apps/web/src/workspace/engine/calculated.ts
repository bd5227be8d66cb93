import type { Design, Results } from "@shorebook/calc";

/** A design with its own results. */
export interface Calculated {
  design: Design;
  results: Results;
}
