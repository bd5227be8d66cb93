import { pairs } from "../../../numerics/polyline.ts";
import type { Solution } from "../solution/solution.ts";
import { isToe } from "../solution/toe.ts";

/** Each halves the gap, which ends at about a thousandth of its width. */
const HALVINGS = 10;
/** Changes along one wall are alike, and this keeps a design with very many loads from solving them all. */
const MOST_CHANGES = 4;

function rulesOf({ stage, working, toes }: Solution): string {
  return [working, ...toes]
    .flatMap((toe): (string | number)[] => {
      if (!isToe(toe) || !toe.reversal) return [toe.rule];
      // A reversal takes its size from the soil at the tip. Equal layers are one soil, so splitting one changes nothing.
      const { passive, cohesion } = stage.earth.column.stratumAt(toe.depth);
      return [toe.rule, passive.value, cohesion];
    })
    .join();
}

/**
 * Where the toe's way of balancing changes along the wall, as from moving forward to kicking back, the results
 * jump, and one can be greatest just beside the jump. Given one case's solutions, this finds those on either side.
 */
export function besideToeChanges(
  solutions: readonly Solution[],
  solveAt: (station: number) => Solution,
): Solution[] {
  if (!solutions.every(({ required }) => isToe(required))) return [];
  const stationOf = ({ station }: Solution): number => station ?? 0;
  return pairs(solutions.toSorted((a, b) => stationOf(a) - stationOf(b)))
    .filter(([left, right]) => rulesOf(left) !== rulesOf(right))
    .slice(0, MOST_CHANGES)
    .flatMap(([left, right]) => {
      for (let count = 0; count < HALVINGS; count += 1) {
        const middle = solveAt((stationOf(left) + stationOf(right)) / 2);
        if (rulesOf(middle) === rulesOf(left)) left = middle;
        else right = middle;
      }
      return [left, right];
    });
}
