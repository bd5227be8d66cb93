import type { Field } from "../fields/field-tree.ts";
import { isRecord } from "../fields/is-record.ts";
import { convert, tidy, type UnitSystem } from "../units/units.ts";
import { type Design, DESIGN_FIELDS, designSchema } from "./design.ts";
import { groupFor } from "./locate.ts";

/** The number with its last digits dropped where they are only noise, so that 20 ft comes back from metres as 20. */
function cleaned(value: number): number {
  const short = Number(value.toPrecision(8));
  return Math.abs(short - value) <= 2e-11 * Math.abs(value) ? short : tidy(value);
}

/** A value of any field, with every number in it converted. */
export function convertField(field: Field, value: unknown, from: UnitSystem, to: UnitSystem): unknown {
  if (field.type === "number" && typeof value === "number") {
    const converted = convert(value, field.quantity, from, to);
    return converted === value ? value : cleaned(converted);
  }
  if (field.type === "list" && Array.isArray(value))
    return value.map((item) => convertField(field.item, item, from, to));
  if ((field.type !== "group" && field.type !== "variant") || !isRecord(value)) return value;
  const given = groupFor(field, value)?.fields.filter(({ key }) => value[key] !== undefined) ?? [];
  return {
    ...value,
    ...Object.fromEntries(given.map((child) => [child.key, convertField(child, value[child.key], from, to)])),
  };
}

/** The same physical design in the other unit system, to twelve digits. */
export function convertDesign(design: Design, units: UnitSystem): Design {
  if (design.units === units) return design;
  return designSchema.parse(convertField(DESIGN_FIELDS, { ...design, units }, design.units, units));
}
