import type { Beam, Extreme } from "../beam/beam.ts";
import type { Deflection } from "../beam/deflection.ts";
import type { Piece } from "../beam/piece.ts";
import type { StageGround } from "../loading/net-load.ts";
import type { TributaryMoments } from "../methods/tributary-moments.ts";
import type { WallModel } from "../model/model.ts";
import type { Stage } from "../model/stages.ts";
import type { NoToe, Toe } from "./toe.ts";

/** What the wall carries, with the full passive pressure. None of it depends on the wall's section. */
export interface Forces {
  beam: Beam;
  moment: Extreme;
  shear: Extreme;
  /** As EI·y. */
  deflection: Deflection;
  tributary?: TributaryMoments;
}

/** One load case, at one station and one stage. */
export interface Solution {
  stage: Stage;
  ground: StageGround;
  caseId: string;
  caseName: string;
  /** Null where all are alike. */
  station: number | null;
  surcharge: Piece[];
  /** Whether a load was stopped at the cut, because below it the load would have held the toe. */
  reliefIgnored?: boolean;
  /** With the safety factor: every toe that the wall must reach, and the deepest of them or why there is none. */
  toes: Toe[];
  required: Toe | NoToe;
  /** With the full passive pressure. */
  working: Toe | NoToe;
  /** From the top down. It stops short where a load depends on a toe that there is not. */
  supportLoads: number[];
  forces: Forces | undefined;
}

export interface SolvedStage {
  stage: Stage;
  /** In the order of the load cases. */
  solutions: Solution[];
}

export interface SolvedWall {
  model: WallModel;
  final: SolvedStage;
  construction: SolvedStage[];
  /** Of every stage, the final one first, so that it wins a tie. */
  solutions: Solution[];
}
