import type { NumberField } from "../fields/field-tree.ts";
import { formatInput, formatQuantity } from "../units/format.ts";
import { convert, otherSystem, type UnitSystem } from "../units/units.ts";

/** What to enter instead, for a value that is unusual in the design's units and usual in the other system's. */
export function otherUnitsHint(
  { usual, quantity }: NumberField,
  value: number,
  units: UnitSystem,
): string | undefined {
  const isUsualIn = (system: UnitSystem): boolean => {
    const inUS = convert(value, quantity, system, "US");
    return usual !== undefined && inUS >= usual[0] && inUS <= usual[1];
  };
  const other = otherSystem(units);
  if (isUsualIn(units) || !isUsualIn(other)) return undefined;
  const meant = formatQuantity(convert(value, quantity, other, units), quantity, units);
  return `If you meant ${formatInput(value, quantity, other)}, enter ${meant}.`;
}
