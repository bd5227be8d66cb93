import { mapValues } from "../results/map-values.ts";
import { quantityOf } from "../results/quantity.ts";
import { convert, unitLabel, type UnitSystem } from "../units/units.ts";
import { RESULTS, type Results } from "./results.ts";

/** The same results in the other unit system. Steps and messages stay as they were written, with their own units. */
export function convertResults(results: Results, units: UnitSystem): Results {
  if (results.units === units) return results;
  const converted = mapValues(RESULTS.fields, results, (field, value, owner) =>
    field.type === "number" && typeof value === "number"
      ? convert(value, quantityOf(field, results, owner), results.units, units)
      : value,
  );
  const checks = converted.checks.map((check) => ({ ...check, unit: unitLabel(check.quantity, units) }));
  return { ...converted, units, checks };
}
