import { type Check, describeSafetyFactor, formatCheck, withUnit } from "@shorebook/calc";

/** "1,352 of 1,350 lb/ft/ft", or "1.335 found, 1.5 required". Null where there is nothing to set side by side. */
export function checkFigures(
  check: Pick<Check, "id" | "status" | "demand" | "capacity" | "unit">,
): string | null {
  const { demand, capacity } = formatCheck(check);
  return (
    describeSafetyFactor(check) ?? (demand && capacity && `${demand} of ${withUnit(capacity, check.unit)}`)
  );
}
