import type { Placement } from "../../../surcharge/site-surcharge.ts";
import type { Piece } from "../beam/piece.ts";
import type { Support } from "../model/inputs.ts";
import type { WallAnalysisMethod } from "../model/results.ts";
import type { Stage } from "../model/stages.ts";
import type { Carried } from "../solution/forces.ts";
import type { Solution } from "../solution/solution.ts";
import type { NoToe, Toe, Toes, Trial } from "../solution/toe.ts";
import type { Force } from "../steps/free-body.ts";
import type { Working, Worksheet } from "../steps/worksheet.ts";

/**
 * One way to analyse a stage: its equations, and the same equations as a checker would write them out. A `span` is the
 * index of the support above it, and −1 above the top support or on a cantilever.
 */
export interface Method {
  name: WallAnalysisMethod;
  /** The levels of supports that it is for. */
  levels: { least: number; most: number };

  /** The toes that the wall must reach. It is asked with the full passive pressure, and again with the factored. */
  toes(trial: Trial): Toes;
  /** The forces, from the first of the toes with the full passive pressure. */
  carried(stage: Stage, toe: Toe | NoToe): Carried;
  /** Where a load would shorten the wall, the surcharge without its help. It is solved too, and kept if it needs a longer wall. */
  withoutRelief?(
    whole: Solution,
    placement: Placement,
    surchargeOf: (placement: Placement) => Piece[],
  ): Piece[] | undefined;

  /** What the deflection assumes, as a sentence. `at` reads ", at 21 ft", and is empty without a toe. */
  fixity(at: string): string;
  /** The moments that give the deflection, in words, where they are not those of the moment diagram. */
  bentBy?: string;

  writeEmbedment(sheet: Worksheet, solution: Solution, toe: Toe): void;
  writeSupportLoad?(sheet: Worksheet, solution: Solution, support: Support): void;
  /** Writes and gives the forces whose sum is the shear at a depth, and whose moment about it is the moment. */
  freeBody(sheet: Worksheet, solution: Solution, span: number, depth: number): Force[];
  /** The working of a span's moment, where that does not come from its free body. */
  spanMoment?(sheet: Worksheet, solution: Solution, span: number): (Working & { how: string }) | undefined;
}
