import { freshId } from "@shorebook/calc/internal";
import { quote } from "./report.ts";
import type { RowDraft } from "./row-draft.ts";
import type { TableName } from "./table-import.ts";

/** What tells one of the design's items from another. */
export interface Identity {
  id?: string | undefined;
  name?: string | undefined;
  kind?: string;
}

const LONGEST = 40;

/** An id that is not taken, made from a name: "Haul road" gives `haul-road`. */
export function idFrom(name: string, fallback: string, taken: ReadonlySet<string>): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const slug = (plain.match(/[a-z0-9]+/g) ?? []).join("-").slice(0, LONGEST).replace(/-$/, "");
  if (slug === "") return freshId(fallback, taken);
  return taken.has(slug) ? freshId(slug, [...taken, `${slug}-1`]) : slug;
}

function identityOf({ values }: RowDraft): Identity {
  const [id, name, kind = ""] = ["id", "name", "kind"].map((key) => values.get(key)?.toString());
  return { id, name, kind };
}

/** Punctuation counts, because "Crane 1.5" is not "Crane 15". */
function plainName(name = ""): string {
  return name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

/** An item with no name is shown under its id. */
function sameName(row: Identity, item: Identity): boolean {
  return plainName(row.name) !== "" && plainName(row.name) === (plainName(item.name) || plainName(item.id));
}

function sameId(row: Identity, item: Identity): boolean {
  return row.id !== undefined && row.id === item.id;
}

function bothUnnamed(row: Identity, item: Identity): boolean {
  return !row.id && !row.name && !plainName(item.name) && row.kind === (item.kind ?? "");
}

/** A name comes before an id, because a table's ids may be only its row numbers. */
const MATCHES = [
  (row: Identity, item: Identity): boolean => sameId(row, item) && sameName(row, item),
  sameName,
  sameId,
  bothUnnamed,
];

/** Which of the design's items each row takes the place of, by its index. A hole in `items` is not replaced. */
export function matchReplaced(
  drafts: readonly RowDraft[],
  items: readonly (Identity | undefined)[],
): Map<RowDraft, number> {
  const matched = new Map<RowDraft, number>();
  const free = new Map(items.flatMap((item, index) => (item ? [[index, item] as const] : [])));
  for (const matches of MATCHES) {
    for (const draft of drafts.filter((draft) => !matched.has(draft))) {
      const row = identityOf(draft);
      const [first, another] = [...free].filter(([, item]) => matches(row, item));
      if (!first) continue;
      if (another && first[1].id !== undefined)
        draft.note("could replace more than one of the design's own. They were paired in order.");
      matched.set(draft, first[0]);
      free.delete(first[0]);
    }
  }
  return matched;
}

/**
 * Gives each row its id. Load cases and comments hang on ids, so a row takes that of the item that it replaces,
 * and never one that another item has or had.
 */
export function settleIds(
  table: TableName,
  drafts: readonly RowDraft[],
  designIds: readonly string[],
  inherited: (draft: RowDraft) => string | undefined,
): void {
  const taken = new Set([...designIds, ...drafts.flatMap((draft) => identityOf(draft).id ?? [])]);
  const rowsById = new Map<string, number>();
  for (const draft of drafts) {
    const { id: given, name = "" } = identityOf(draft);
    const earlier = given === undefined ? undefined : rowsById.get(given);
    if (given !== undefined && earlier)
      draft.refuse(
        "id",
        `Row ${earlier} has the id ${quote(given)} too. Give each its own, or leave it empty.`,
      );
    if (given !== undefined) rowsById.set(given, earlier ?? draft.row);

    const old = inherited(draft);
    if (old === undefined && (given === undefined ? table === "layers" : !designIds.includes(given)))
      continue;
    const id = old ?? idFrom(given ?? name, table.slice(0, -1), taken);
    if (given !== undefined && given !== id) {
      draft.reading.report.note(
        old === undefined
          ? `The design already has the id ${quote(given)}, so row ${draft.row} gets ${quote(id)}.`
          : `Row ${draft.row} keeps the id that the design has for it, ${quote(id)}.`,
      );
    }
    taken.add(id);
    draft.values.set("id", id);
  }
}
