import { ANALYSES } from "../design/analyses.ts";
import type { Check } from "../results/results.ts";
import { digitsToTellApart, formatNumber, withUnit } from "../units/format.ts";

type Compared = Pick<Check, "id" | "status" | "demand" | "capacity">;

/** Whether a check's `demand` is the safety factor required, and its `capacity` the one found. */
export function isSafetyFactor({ id }: Pick<Check, "id">): boolean {
  return ANALYSES.some((analysis) => analysis.isSafetyFactor?.(id));
}

/** A check's demand and capacity, with enough digits that those of a failing check do not read the same. */
export function formatCheck({ status, demand, capacity }: Omit<Compared, "id">): {
  demand: string | null;
  capacity: string | null;
} {
  const digits =
    status === "FAIL" && demand !== null && capacity !== null
      ? digitsToTellApart(demand, capacity)
      : undefined;
  const format = (value: number | null): string | null =>
    value === null ? null : formatNumber(value, digits);
  return { demand: format(demand), capacity: format(capacity) };
}

/** "1.335 found, 1.5 required". Null for a check of anything else, or one with neither number. */
export function describeSafetyFactor(check: Compared): string | null {
  if (!isSafetyFactor(check)) return null;
  const { demand, capacity } = formatCheck(check);
  return [capacity && `${capacity} found`, demand && `${demand} required`].filter(Boolean).join(", ") || null;
}

/** "1,352 against 1,350 lb/ft/ft", "needs 1,352 lb/ft/ft" or "1.335 found, 1.5 required". Null without a number. */
export function checkFigures(check: Compared & Pick<Check, "unit">): string | null {
  if (isSafetyFactor(check)) return describeSafetyFactor(check);
  const { demand, capacity } = formatCheck(check);
  return (
    demand && withUnit(capacity === null ? `needs ${demand}` : `${demand} against ${capacity}`, check.unit)
  );
}
