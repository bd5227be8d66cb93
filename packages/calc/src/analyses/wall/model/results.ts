import type { Step } from "../../../results/results.ts";

/** How one stage was analysed. With one support, HINGE is free earth support and is reported as that. */
export type WallAnalysisMethod = "SIMPLIFIED" | "CONVENTIONAL" | "FREE_EARTH" | "HINGE" | "TRIBUTARY";

/**
 * What forces, moments and section properties are counted for: one soldier pile (lb, lb·ft; kN, kN·m),
 * or one foot or metre of sheet piling (lb/ft, lb·ft/ft; kN/m, kN·m/m).
 */
export type WallBasis = "PER_PILE" | "PER_LENGTH";

/** The wall at one depth, with the full passive pressure. Both sides of every step are listed. */
export interface WallPoint {
  depth: number;
  /**
   * Behind less in front, positive towards the excavation, in psf or kPa. For soldier piles it is the load
   * on one pile divided by the pile spacing.
   */
  netPressure: number;
  /** The sum of the forces above this depth, positive towards the excavation. */
  shear: number;
  /** Positive with the retained face in tension, as in a cantilever. */
  moment: number;
  /** In inches or millimetres, positive towards the excavation. Null without a moment of inertia. */
  deflection: number | null;
}

export interface WallDiagram {
  caseId: string;
  /** Where along the wall it is taken. Null where the case is the same at every station. */
  station: number | null;
  /** From the top of the wall down to where it balances with the full passive pressure. */
  points: WallPoint[];
}

/** The greatest load on one level of supports, over the load cases. Null where there is no equilibrium. */
export interface WallSupportLoad {
  id: string;
  depth: number;
  caseId: string | null;
  /** Horizontal, on the wall's basis: per pile, or per unit length of sheet piling. */
  horizontalLoad: number | null;
  /** Horizontal, per unit length of wall, in lb/ft or kN/m: the load on the wale. */
  loadPerLength: number | null;
  /** Horizontal, on one anchor or strut, in lb or kN. Also null on sheet piling with no support spacing. */
  anchorLoad: number | null;
  /** `anchorLoad` along the support's incline. */
  inclinedLoad: number | null;
  /** The downward pull of one inclined support on the wall. */
  verticalLoad: number | null;
}

/** One load case at one stage. The numbers are null where it has no equilibrium. */
export interface WallCaseResult {
  id: string;
  requiredEmbedment: number | null;
  maxMoment: number | null;
  maxShear: number | null;
  maxDeflection: number | null;
}

/** The id of the load case that governs each result. */
export interface WallGoverningCases {
  embedment: string | null;
  moment: string | null;
  shear: string | null;
  deflection: string | null;
}

/** The wall with the cut at one depth. Each number is the worst over the load cases, as a magnitude. */
export interface WallStage {
  /** `final`, or `before:` and the id of the support that goes in next. */
  id: string;
  /** Such as "Final stage" or "Stage 2: dig to 14 ft, before Lower anchor". */
  title: string;
  cutDepth: number;
  method: WallAnalysisMethod;
  /** Why no embedment holds the wall, or null. Each result that it leaves undefined is null. */
  noEquilibrium: string | null;
  /** Below this stage's cut, with the safety factor on the passive pressure. */
  requiredEmbedment: number | null;
  maxMoment: number | null;
  maxMomentDepth: number | null;
  maxShear: number | null;
  maxShearDepth: number | null;
  /** In inches or millimetres. Also null without a moment of inertia. */
  maxDeflection: number | null;
  maxDeflectionDepth: number | null;
  governing: WallGoverningCases;
  /** The supports in place at this stage, in the design's order. */
  supports: WallSupportLoad[];
  cases: WallCaseResult[];
  /** One for each case that governs the moment, the shear or the deflection; the moment's is first. */
  diagrams: WallDiagram[];
  /** The fixity assumed for deflection, as a sentence. */
  fixity: string;
  steps: Step[];
}

/** The final stage, with the stages that lead to it. The checks use the worst of them all. */
export interface WallResults extends WallStage {
  kind: "SHEET_PILE" | "SOLDIER_PILE";
  basis: WallBasis;
  /** The construction stages before the final one, in order. A cantilever has none. */
  stages: WallStage[];
  /** From the top of the wall to the deepest tip that any stage needs. */
  requiredLength: number | null;
  /** For the greatest moment of any stage, on the wall's basis: in³ or in³/ft; cm³ or cm³/m. */
  requiredSectionModulus: number | null;
  /** What this analysis does not cover and the engineer must, one sentence each. */
  notChecked: string[];
}
