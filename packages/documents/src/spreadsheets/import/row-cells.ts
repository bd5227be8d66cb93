import { LOAD_KINDS } from "@shorebook/calc";
import { modelOf } from "@shorebook/calc/internal";
import { cellText, isLabelled } from "../read/workbook.ts";
import { customaryUnit } from "./answers.ts";
import { readCell } from "./cells.ts";
import { takesUnit } from "./headings.ts";
import { isOutrigger, OUTRIGGER_KIND } from "./outriggers.ts";
import { quote } from "./report.ts";
import type { Entry, RowDraft } from "./row-draft.ts";

export interface Kind {
  value: string;
  label: string;
  /** As the row or the user put it. Undefined where it was worked out from the columns. */
  stated: string | undefined;
}

/** Soils have densities of 1 to 3 Mg/m³. Only foam has such a unit weight, in pcf or kN/m³. */
const GREATEST_DENSITY = 3;

/**
 * Kinds that their filled columns identify. A load must have a size and a place of its own: a strip with no pressure
 * must not pass for traffic, nor one with no edges for a uniform load.
 */
const EVIDENT_KINDS = [
  ...LOAD_KINDS.filter(
    (kind) => modelOf(kind).magnitude !== "impact" && modelOf(kind).position.setback.length > 0,
  ),
  "TRENCH",
  "EMBANKMENT",
];

/** A load's type, or a pipe's installation: as the row names it, as the user chose, or as its columns show. */
function settleKind(draft: RowDraft, fallback: string | undefined): Kind | undefined {
  const { entries, values, row } = draft;
  const { known, style, answers } = draft.reading;
  const column = known.find(({ field }) => field.key === "kind");
  if (column?.field.type !== "choice") return undefined;
  const entry = entries.get(column.key);
  entries.delete(column.key);
  const reading = entry && readCell(entry.cell, column.field, null, style);
  if (reading && "message" in reading) {
    draft.refuse(column.key, reading.message);
    return undefined;
  }
  const fits = (kind: string): boolean =>
    known.some(({ kinds }) => kinds?.has(kind)) &&
    known.every(({ key, kinds }) => !kinds || (entries.has(key) ? kinds.has(kind) : !kinds.get(kind)));
  const answered = !entry && answers.has(row, column.key);
  const outrigger = entries.has("magnitude") && isOutrigger(cellText(entries.get("name")?.cell));
  const evident =
    entry || answered || fallback
      ? undefined
      : (EVIDENT_KINDS.find(fits) ?? (outrigger ? OUTRIGGER_KIND : undefined));
  const value =
    reading?.value ??
    (answered ? undefined : (fallback ?? evident)) ??
    draft.ask(column, {
      message: `${column.label} is missing. Use one of: ${column.field.choices.map(({ label }) => label).join("; ")}.`,
      ...(column.key === "kind" && { remedy: "kind" }),
    });
  const kind = column.field.choices.find((choice) => choice.value === value);
  if (!kind) return undefined;
  if (evident)
    draft.note(`names no ${column.label.toLowerCase()}. By its filled columns it was read as ${kind.label}.`);
  values.set(column.key, kind.value);
  const stated = entry ? cellText(entry.cell) : answered ? answers.typed(row, column.key) : fallback;
  return { ...kind, stated };
}

/** One column may hold every load's size, with its unit in another. */
function placeMagnitude(draft: RowDraft, kind: Kind): void {
  const { entries } = draft;
  const [magnitude, unit] = [entries.get("magnitude"), entries.get("unit")];
  const target = draft.reading.known.find(
    ({ key, kinds }) => ["pressure", "intensity", "force"].includes(key) && kinds?.has(kind.value),
  );
  if (magnitude && (!target || entries.has(target.key))) {
    draft.refuse(
      "magnitude",
      target
        ? `${target.label} is given twice. Keep one.`
        : `${kind.label} takes no magnitude. Clear the cell, or change the type.`,
    );
  } else if (magnitude && target) entries.set(target.key, { ...magnitude, column: target });

  const sized = target && entries.get(target.key);
  const unitText = cellText(unit?.cell);
  if (unit && (!sized || (sized.unit !== null && sized.unit.toLowerCase() !== unitText.toLowerCase()))) {
    draft.refuse(
      "unit",
      `${quote(unitText)} is the unit of nothing in this row, or differs from the heading's. Clear it, or correct it.`,
    );
  } else if (unit && sized) sized.unit = unitText;
  entries.delete("magnitude");
  entries.delete("unit");
}

function isZero({ cell }: Entry): boolean {
  return isLabelled(cell) ? cell.number === 0 : /^0([.,]0*)?$/.test(cellText(cell));
}

function isBareDensity({ column: { field }, cell, unit }: Entry, value: unknown): boolean {
  const bare = unit === null && /^[\d.,]+$/.test(cellText(cell));
  const weight = field.type === "number" && field.quantity === "unitWeight";
  return weight && bare && typeof value === "number" && value > 0 && value <= GREATEST_DENSITY;
}

function readEntry(draft: RowDraft, key: string, entry: Entry): void {
  const { column, cell, unit } = entry;
  const { columns, style, report } = draft.reading;
  const reading = readCell(cell, column.field, unit ?? customaryUnit(column), style);
  const heading = columns.find(({ letter }) => letter === entry.letter);
  const wrongHeading = heading?.column && heading.unit !== null && !takesUnit(heading.column, heading.unit);
  // The heading's own problem says it once for all the rows.
  if ("message" in reading && wrongHeading) report.fail(draft.row);
  else if ("message" in reading) draft.refuse(key, reading.message, reading.remedy);
  else if (isBareDensity(entry, reading.value))
    draft.refuse(key, `${quote(cellText(cell))} looks like a density. Give its unit, such as Mg/m³.`);
  else draft.values.set(key, reading.value);
}

/** Reads a row's cells into its values, and gives its kind. After a problem with the kind, it reads no more. */
export function readCells(draft: RowDraft, fallbackKind: string | undefined): Kind | undefined {
  const hasKinds = draft.reading.known.some(({ kinds }) => kinds);
  const kind = settleKind(draft, fallbackKind);
  if (hasKinds && !kind) return undefined;
  if (kind) placeMagnitude(draft, kind);
  for (const [key, entry] of draft.entries) {
    const { column, letter, cell } = entry;
    if (!kind || column.kinds?.has(kind.value) !== false) readEntry(draft, key, entry);
    else if (isZero(entry))
      draft.reading.report.note(
        `A 0 in column ${letter} was left out where the row's type takes no ${column.label}.`,
      );
    else {
      const message = `${kind.label} takes no ${column.label}, but the cell holds ${quote(cellText(cell))}. Clear it, or change the type.`;
      draft.refuse(key, message);
    }
  }
  return kind;
}
