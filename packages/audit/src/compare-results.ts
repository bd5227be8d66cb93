import { formatNumber, unitLabel } from "@shorebook/calc";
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
  withUnit,
} from "@shorebook/calc/internal";

/** JavaScript engines may differ in the last digits of sin, pow and the like, and root finding magnifies that. */
const TOLERANCE = 1e-6;

/**
 * The texts that carry a result, besides ids and choices. The others are prose with rounded numbers in it, or
 * name the case that governs, and either may tip.
 */
const DECISIVE_TEXTS = new Set(["unit", "code"]);

type Values = Record<string, unknown>;

interface Difference {
  /** Labels and names, from the outermost in. */
  place: string[];
  stored: string;
  recalculated: string;
}

interface Setting {
  calculated: Calculated;
  /** Whether a list of sentences may differ in length. */
  skipsSentences: boolean;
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
  const { calculated } = setting;
  const [before, after] = [positionsOf(stored, item.idKey), positionsOf(recalculated, item.idKey)];
  const peaks = columnPeaks(stored);
  for (const id of new Set([...after.keys(), ...before.keys()])) {
    const [from = -1, to = -1] = [before.get(id), after.get(id)];
    const difference = compare(item, stored[from], recalculated[to], { ...setting, peaks });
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
  if (setting.skipsSentences && item.type === "text" && !item.refers) return undefined;
  const hasIds = item.type === "group" && item.idKey !== undefined;
  if (!hasIds && stored.length !== recalculated.length)
    return differ(`a list of ${stored.length}`, `a list of ${recalculated.length}`);
  if (item.type === "group" && stored.every(isRecord) && recalculated.every(isRecord))
    return compareRows(item, stored, recalculated, setting);
  return stored.map((value, index) => compare(item, value, recalculated[index], setting)).find(Boolean);
}

/** Only what was stored is compared, since an older engine lacked the rest. */
function compareGroups(
  { fields }: GroupResult,
  stored: Values,
  owner: Values,
  setting: Setting,
): Difference | undefined {
  for (const [key, value] of Object.entries(stored)) {
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
    const difference = field
      ? compare(field, value, owner[key], { ...setting, owner })
      : value !== null && differ(show(value), "absent");
    if (difference) return within(field?.label ?? key, difference);
  }
  return undefined;
}

function compare(
  field: ResultField & { key?: string },
  stored: unknown,
  recalculated: unknown,
  setting: Setting,
): Difference | undefined {
  if (stored === recalculated || field.type === "steps") return undefined;
  const { key = "" } = field;
  if (field.type === "group" && isRecord(stored) && isRecord(recalculated))
    return compareGroups(field, stored, recalculated, setting);
  if (field.type === "list" && Array.isArray(stored) && Array.isArray(recalculated))
    return compareLists(field, stored, recalculated, setting);
  if (field.type === "text" && typeof stored === "string" && typeof recalculated === "string") {
    if (!DECISIVE_TEXTS.has(key)) return undefined;
  }
  if (field.type !== "number") return differ(show(stored, field), show(recalculated, field));

  let digits: number | undefined;
  if (typeof stored === "number" && typeof recalculated === "number") {
    const scale = Math.max(Math.abs(stored), setting.peaks?.get(key) ?? 0, 1e-3);
    if (Math.abs(stored - recalculated) <= TOLERANCE * scale) return undefined;
    digits = digitsToTellApart(stored, recalculated);
  }
  const { results } = setting.calculated;
  const unit = unitLabel(quantityOf(field, results, setting.owner), results.units);
  const word = (value: unknown): string =>
    typeof value === "number" ? withUnit(formatNumber(value, digits), unit) : show(value);
  return differ(word(stored), word(recalculated));
}

/**
 * The first stored figure or verdict that a recalculation does not bear out, in a sentence. Worked steps,
 * wording, and fields and blocks that only the recalculation has are passed over.
 *
 * `stored` is as it was parsed. `readResults` would make what an older engine lacked look like a result of null.
 */
export function firstResultDifference(stored: object, calculated: Calculated): string | null {
  const { results } = calculated;
  // Each analysis that an engine gains rewrites the sentences on what is not covered, for every design.
  const byAnother = "engine" in stored && stored.engine !== results.engine;
  const difference = compare(RESULTS, stored, results, { calculated, skipsSentences: byAnother });
  if (!difference) return null;
  return `${difference.place.join(" › ")} is stored as ${difference.stored}, and recalculates as ${difference.recalculated}.`;
}
