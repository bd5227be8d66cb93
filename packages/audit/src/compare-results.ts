import { formatNumber, type Step, unitLabel } from "@shorebook/calc";
import {
  type Calculated,
  digitsToTellApart,
  type GroupResult,
  isRecord,
  type ListResult,
  quantityOf,
  type ResultField,
  RESULTS,
  rowsOf,
  valueAt,
  withUnit,
} from "@shorebook/calc/internal";

/** JavaScript engines may differ in the last digits of sin, pow and the like, and root finding magnifies that. */
const TOLERANCE = 1e-6;

/**
 * The texts that carry a result, besides choices. The others are prose with rounded numbers in it, or
 * name the case that governs, and either may tip.
 */
const DECISIVE_TEXTS = new Set(["id", "unit", "code"]);

type Values = Record<string, unknown>;

interface Difference {
  /** Labels and names, from the outermost in. */
  place: string[];
  stored: string;
  recalculated: string;
}

interface Setting {
  calculated: Calculated;
  sameEngine: boolean;
  /** The recalculated group that holds the value. */
  owner?: Values;
  /** Those of the stored diagram that it is in. */
  peaks?: ReadonlyMap<string, number>;
}

function show(value: unknown, field?: ResultField): string {
  if (value == null) return "absent";
  if (typeof value === "object") return "present";
  return JSON.stringify((field?.type === "choice" && field.choices[String(value)]?.label) || value);
}

function differ(stored: string, recalculated: string): Difference {
  return { place: [], stored, recalculated };
}

function differInLength(stored: unknown[], recalculated: unknown[]): Difference {
  return differ(`a list of ${stored.length}`, `a list of ${recalculated.length}`);
}

function compareNumbers(
  stored: unknown,
  recalculated: unknown,
  unit: string,
  peak = 0,
): Difference | undefined {
  let digits: number | undefined;
  if (typeof stored === "number" && typeof recalculated === "number") {
    if (Math.abs(stored - recalculated) <= TOLERANCE * Math.max(Math.abs(stored), peak, 1e-3))
      return undefined;
    digits = digitsToTellApart(stored, recalculated);
  }
  const word = (value: unknown): string =>
    typeof value === "number" ? withUnit(formatNumber(value, digits), unit) : show(value);
  return differ(word(stored), word(recalculated));
}

function within(name: string, difference: Difference): Difference {
  const { place } = difference;
  return place[0] === name ? difference : { ...difference, place: [name, ...place] };
}

/** The greatest magnitude in each column of a diagram, so that a moment of zero is judged against the peak moment. */
function columnPeaks(rows: readonly Values[]): Map<string, number> {
  const peaks = new Map<string, number>();
  for (const row of rows.filter((each) => "depth" in each)) {
    for (const [key, value] of Object.entries(row)) {
      if (typeof value === "number") peaks.set(key, Math.max(peaks.get(key) ?? 0, Math.abs(value)));
    }
  }
  return peaks;
}

/** Each row's position, by its id or, where rows have none, by that position. A repeated id is counted off. */
function positionsOf(rows: readonly Values[], idKey: string | undefined): Map<string, number> {
  const positions = new Map<string, number>();
  for (const [position, row] of rows.entries()) {
    let id = JSON.stringify(idKey === undefined ? position : (row[idKey] ?? null));
    while (positions.has(id)) id += "+";
    positions.set(id, position);
  }
  return positions;
}

function compareRows(
  item: GroupResult,
  stored: Values[],
  recalculated: Values[],
  setting: Setting,
): Difference | undefined {
  const { calculated, sameEngine } = setting;
  const [before, after] = [positionsOf(stored, item.idKey), positionsOf(recalculated, item.idKey)];
  const peaks = columnPeaks(stored);
  for (const id of new Set([...after.keys(), ...before.keys()])) {
    const [from = -1, to = -1] = [before.get(id), after.get(id)];
    const difference =
      compare(item, stored[from], recalculated[to], { ...setting, peaks }) ??
      (sameEngine && from !== to && differ(`number ${from + 1} in its list`, `number ${to + 1}`));
    if (!difference) continue;
    const row = to < 0 ? rowsOf(item, stored, calculated)[from] : rowsOf(item, recalculated, calculated)[to];
    return within(row?.name ?? item.label, difference);
  }
  return undefined;
}

function compareLists(
  { item }: ListResult,
  stored: unknown[],
  recalculated: unknown[],
  setting: Setting,
): Difference | undefined {
  // Each analysis that an engine gains rewrites the sentences on what is not covered, for every design.
  if (!setting.sameEngine && item.type === "text" && !item.refers) return undefined;
  const hasIds = item.type === "group" && item.idKey !== undefined;
  if (!hasIds && stored.length !== recalculated.length) return differInLength(stored, recalculated);
  if (item.type === "group" && stored.every(isRecord) && recalculated.every(isRecord))
    return compareRows(item, stored, recalculated, setting);
  return stored.map((value, index) => compare(item, value, recalculated[index], setting)).find(Boolean);
}

/** Of another engine's results, only what was stored is compared, since it lacked the rest. */
function compareGroups(
  { fields }: GroupResult,
  stored: Values,
  owner: Values,
  setting: Setting,
): Difference | undefined {
  for (const key of Object.keys(setting.sameEngine ? { ...stored, ...owner } : stored)) {
    const value = stored[key];
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
    const difference = field
      ? compare(field, value, owner[key], { ...setting, owner })
      : value !== null && differ(show(value), "absent");
    if (difference) return within(field?.label ?? key, difference);
  }
  return undefined;
}

function compareSteps(stored: unknown, recalculated: Step[]): Difference | undefined {
  if (!Array.isArray(stored)) return differ(show(stored), "present");
  if (stored.length !== recalculated.length) return differInLength(stored, recalculated);
  for (const [index, { title, value, unit }] of recalculated.entries()) {
    const before = valueAt(stored, `${index}.value`);
    const unitBefore = valueAt(stored, `${index}.unit`);
    const difference =
      unitBefore === unit ? compareNumbers(before, value, unit) : differ(show(unitBefore), show(unit));
    if (difference) return within(title, difference);
  }
  return undefined;
}

function compare(
  field: ResultField & { key?: string },
  stored: unknown,
  recalculated: unknown,
  setting: Setting,
): Difference | undefined {
  if ((stored ?? null) === recalculated) return undefined;
  const { key = "" } = field;
  if (field.type === "steps") {
    // Other steps follow the case or station that governs, which may tip. The soil's hold its only coefficients.
    const compared = setting.sameEngine && key === RESULTS.fields.soilSteps.key;
    return compared ? compareSteps(stored, setting.calculated.results.soilSteps) : undefined;
  }
  if (field.type === "group" && isRecord(stored) && isRecord(recalculated))
    return compareGroups(field, stored, recalculated, setting);
  if (field.type === "list" && Array.isArray(stored) && Array.isArray(recalculated))
    return compareLists(field, stored, recalculated, setting);
  if (field.type === "text" && typeof stored === "string" && typeof recalculated === "string") {
    if (!DECISIVE_TEXTS.has(key)) return undefined;
  }
  if (field.type !== "number") return differ(show(stored, field), show(recalculated, field));
  const { results } = setting.calculated;
  const unit = unitLabel(quantityOf(field, results, setting.owner), results.units);
  return compareNumbers(stored, recalculated, unit, setting.peaks?.get(key));
}

/**
 * The first stored figure or verdict that a recalculation does not bear out, in a sentence. Wording and most worked
 * steps are passed over. The same engine must give every result, in the same order; another may lack some.
 *
 * `stored` is as it was parsed. `readResults` would make what an older engine lacked look like a result of null.
 */
export function firstResultDifference(
  stored: object,
  calculated: Calculated,
  { sameEngine }: Pick<Setting, "sameEngine">,
): string | null {
  const difference = compare(RESULTS, stored, calculated.results, { calculated, sameEngine });
  if (!difference) return null;
  return `${difference.place.join(" › ")} is stored as ${difference.stored}, and recalculates as ${difference.recalculated}.`;
}
