import type { FieldError } from "../../fields/design-error.ts";
import { LIMITS } from "../../fields/limits.ts";
import { formatInput, formatNumber } from "../../units/format.ts";
import type { UnitSystem } from "../../units/units.ts";

/** What is wrong with the depths that a caller asked for. Below the cut, a total without passive pressure would mislead. */
export function depthErrors(
  depths: readonly number[],
  cutDepth: number | undefined,
  units: UnitSystem,
): FieldError[] {
  if (depths.length > LIMITS.depths) {
    return [
      {
        path: "depths",
        message: `${formatNumber(depths.length)} depths were asked for. The limit is ${formatNumber(LIMITS.depths)}.`,
      },
    ];
  }
  const range =
    cutDepth === undefined
      ? "0 or more"
      : `from 0 to the bottom of the cut, ${formatInput(cutDepth, "length", units)}`;
  return depths.flatMap((depth, index) => {
    if (Number.isFinite(depth) && depth >= 0 && depth <= (cutDepth ?? Infinity) * (1 + 1e-9)) return [];
    return [
      { path: `depths.${index}`, message: `A depth of ${depth} was asked for. Each must be ${range}.` },
    ];
  });
}
