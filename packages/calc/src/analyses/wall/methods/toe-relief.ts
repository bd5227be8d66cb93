import type { Placement } from "../../../surcharge/site-surcharge.ts";
import { beamOf, momentAt, shearAt } from "../beam/beam.ts";
import { between, type Piece } from "../beam/piece.ts";
import type { Stage } from "../model/stages.ts";
import { isToe, type NoToe, type Toe } from "../solution/toe.ts";

/**
 * The conventional method has the tip press back into the soil, so a load just above the tip holds the wall up.
 * It does so wherever it acts below two thirds of the reversal's height. A load may come and go, so one whose
 * pressure below the cut helps on the whole is stopped at the cut. Undefined where none does.
 */
export function withoutToeRelief(
  { cutDepth, reach }: Stage,
  toe: Toe | NoToe,
  { loadCase, station }: Placement,
  surchargeOf: (placement: Placement) => Piece[],
): Piece[] | undefined {
  if (!isToe(toe) || !toe.reversal) return undefined;
  const neutralHeight = (2 * toe.reversal.height) / 3;
  const surchargeFrom = (members: typeof loadCase.members): Piece[] =>
    surchargeOf({ loadCase: { ...loadCase, members }, station });
  const harmful = loadCase.members.filter((member) => {
    const buried = beamOf(between(surchargeFrom([member]), cutDepth, reach));
    return momentAt(buried, toe.depth) >= neutralHeight * shearAt(buried, toe.depth);
  });
  if (harmful.length === loadCase.members.length) return undefined;
  return [
    ...between(surchargeFrom(loadCase.members), 0, cutDepth),
    ...between(surchargeFrom(harmful), cutDepth, reach),
  ];
}
