import { convert, UNIT_SYSTEMS, type UnitSystem } from "@shorebook/calc";
import { inputsOf, tidy } from "@shorebook/calc/internal";
import { member, same, updateAt } from "../document/json.ts";
import type { Versions } from "./conflict.ts";
import { mapVersions } from "./merge-values.ts";

export function unitsOf(document: unknown): UnitSystem | undefined {
  return UNIT_SYSTEMS.find((units) => units === member(document, "units"));
}

/** The numbers of a document, valid or not, that read differently in other units. */
function conversions(
  document: unknown,
  to: UnitSystem,
): { path: string; value: number; converted: number }[] {
  const from = unitsOf(document);
  if (from === undefined || from === to) return [];
  return inputsOf(document).flatMap(({ path, field, value }) => {
    if (field.type !== "number" || typeof value !== "number") return [];
    const converted = tidy(convert(value, field.quantity, from, to));
    return same(value, converted) ? [] : [{ path, value, converted }];
  });
}

/** Whether `later` changed its units but kept a number as it was, so that no one knows what was meant. */
function relabels(base: unknown, later: unknown, units: UnitSystem): boolean {
  if (unitsOf(later) !== units) return false;
  const values = new Map(inputsOf(later).map(({ path, value }) => [path, value]));
  return conversions(base, units).some(({ path, value }) => values.get(path) === value);
}

/** The three documents in the units of the side that switched, or undefined where that cannot be trusted. */
export function inCommonUnits(versions: Versions): Versions | undefined {
  const stated = mapVersions(versions, (document) => member(document, "units"));
  if (stated.mine === stated.base && stated.theirs === stated.base) return versions;

  const { base, mine, theirs } = mapVersions(versions, unitsOf);
  if (base === undefined || mine === undefined || theirs === undefined) return undefined;
  const units = mine === base ? theirs : mine;
  if ([versions.mine, versions.theirs].some((side) => relabels(versions.base, side, units))) return undefined;
  return mapVersions(versions, (document) =>
    conversions(document, units).reduce(
      (result, { path, converted }) => updateAt(result, path, () => converted),
      updateAt(document, "units", () => units),
    ),
  );
}
