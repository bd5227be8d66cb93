import type { Quantity } from "../units/units.ts";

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
