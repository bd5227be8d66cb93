import { interpolate, type Vertex } from "../../numerics/polyline.ts";
import { type Pipe, PIPE_DEFAULTS } from "./inputs.ts";

/** The last negative projection ratio p′ that the table lists. Past it, the ratio is held. */
export const DEEPEST_TABULATED = 3;

/** Table I: p′ and r_sd. The row at 0 is ours. */
const TRENCH_RATIOS: Vertex[] = [
  [0, 0],
  [0.5, -0.1],
  [1, -0.3],
  [1.5, -0.5],
  [2, -1],
  [DEEPEST_TABULATED, -2],
];

/** Table II, design values. */
const FOUNDATION_RATIOS = { UNYIELDING: 1, ORDINARY: 0.5, YIELDING: 0.3 };

/** r_sd: as given, or from its table. */
export function settlementRatioOf({ installation, cover }: Pipe): number {
  if (installation.settlementRatio !== undefined) return installation.settlementRatio;
  if (installation.kind === "TRENCH") return interpolate(TRENCH_RATIOS, cover / installation.width);
  return FOUNDATION_RATIOS[installation.foundation ?? PIPE_DEFAULTS.foundation];
}
