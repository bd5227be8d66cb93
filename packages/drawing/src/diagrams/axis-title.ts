import { unitLabel, type UnitSystem, type WallBasis } from "@shorebook/calc";
import { type NumberResult, quantityOf } from "@shorebook/calc/internal";

/** "Moment (lb·ft)". Only a wall's forces need the `basis`. */
export function axisTitle(field: NumberResult, units: UnitSystem, basis?: WallBasis): string {
  return `${field.label} (${unitLabel(quantityOf(field, { wall: basis ? { basis } : null }), units)})`;
}
