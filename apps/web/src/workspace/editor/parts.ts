import {
  type Design,
  emptyDesign,
  freshId,
  groupFor,
  type GroupField,
  isRecord,
  LOAD_KINDS,
  rangeOf,
  starterInstallation,
  starterLayer,
  starterLoad,
  starterPipe,
  starterWall,
  tidy,
  type VariantField,
} from "@shorebook/calc";
import { childPath, idOf, itemsAt, valueAt, withValue } from "./paths.ts";

/** Random, so that two people who each add a load do not add the same one, and no removed id comes back. */
export function newId(prefix: string): string {
  const [random = 0] = crypto.getRandomValues(new Uint32Array(1));
  return `${prefix.toLowerCase().replace(/[^a-z0-9]+/g, "-")}-${random.toString(36).padStart(5, "0").slice(-5)}`;
}

/** "Strip 1", "Strip 2" and so on: the first that no item has. One with no name may go by its place. */
export function newName(label: string, items: readonly unknown[]): string {
  const taken = items.map((item, index) =>
    isRecord(item) && typeof item.name === "string"
      ? item.name.replace(/ (\d+)$/, "-$1")
      : `${label}-${index + 1}`,
  );
  return freshId(label, taken).replace(/-(\d+)$/, " $1");
}

function starterOfKind(kind: string, { units }: Design): object {
  if (kind === "TRENCH" || kind === "EMBANKMENT") return starterInstallation(kind, units);
  if (kind === "SHEET_PILE" || kind === "SOLDIER_PILE") return starterWall(kind, units);
  const loadKind = LOAD_KINDS.find((known) => known === kind);
  if (!loadKind) throw new RangeError(`Nothing is of the kind ${kind}.`);
  return starterLoad(loadKind, "load", units);
}

/** Halfway down the longest stretch of wall that has no support. */
function freeSupportDepth({ supports = [], excavation, units }: Design): number {
  const cut = excavation?.depth ?? emptyDesign(units).excavation?.depth ?? 0;
  const levels = [0, ...supports.map(({ depth }) => depth), cut].toSorted((a, b) => a - b);
  const gaps = levels.slice(1).map((bottom, index) => ({ bottom, size: bottom - (levels[index] ?? 0) }));
  const { bottom, size } = gaps.reduce((longest, gap) => (gap.size > longest.size ? gap : longest));
  return Number((bottom - size * (supports.length === 0 ? 0.75 : 0.5)).toPrecision(2));
}

/** Typical values for a new part. Undefined where only the engineer can say. */
function starterOf(part: GroupField, design: Design): object | undefined {
  if ("kind" in part && typeof part.kind === "string" && part.kind !== "")
    return starterOfKind(part.kind, design);
  const { units, loads = [] } = design;
  const starters: Record<string, () => object | undefined> = {
    Excavation: () => emptyDesign(units).excavation,
    Soil: () => ({ layers: [{ id: newId("layer"), name: "Layer 1", ...starterLayer(units) }] }),
    SoilLayer: () => starterLayer(units),
    Support: () => ({ depth: freeSupportDepth(design) }),
    Pipe: () => starterPipe("pipe", units),
    LoadCase: () => ({ loads: loads.map(({ id }) => ({ id })) }),
  };
  return starters[part.name]?.();
}

export interface Addition {
  design: Design;
  /** The paths of the fields that start empty. */
  blanks: string[];
}

/** Adds a part that a design has at most one of, such as its wall or a pipe's new fill. */
export function addPart(design: Design, path: string, part: GroupField): Addition {
  const starter = starterOf(part, design);
  if (starter) return { design: withValue(design, path, starter), blanks: [] };
  // These numbers only hold the fields' places: nothing is shown or saved until each has been typed.
  const needed = part.fields.flatMap((field) => (field.type === "number" && field.required ? [field] : []));
  const held = Object.fromEntries(needed.map((field) => [field.key, tidy(rangeOf(field, design.units)[0])]));
  return { design: withValue(design, path, held), blanks: needed.map(({ key }) => childPath(path, key)) };
}

export function addItem(design: Design, listPath: string, part: GroupField): Design {
  const items = itemsAt(design, listPath);
  const item = { ...starterOf(part, design), id: newId(part.label), name: newName(part.label, items) };
  return withValue(design, listPath, [...items, item]);
}

/** A copy follows its original, and a load's copy joins the same cases. */
export function copyItem(design: Design, listPath: string, index: number, label: string): Design {
  const items = itemsAt(design, listPath);
  const original = items[index];
  if (!isRecord(original)) return design;
  const stem = typeof original.name === "string" ? original.name.replace(/ \d+$/, "").slice(0, 280) : label;
  const copy = { ...original, id: newId(label), name: newName(stem, [...items, { name: `${stem} 1` }]) };
  const copied = withValue(design, listPath, items.toSpliced(index + 1, 0, copy));
  if (listPath !== "loads" || !design.loadCases) return copied;
  const loadCases = design.loadCases.map((loadCase) => ({
    ...loadCase,
    loads: loadCase.loads.flatMap((entry) =>
      entry.id === original.id ? [entry, { ...entry, id: copy.id }] : [entry],
    ),
  }));
  return { ...copied, loadCases };
}

/** The design with its cases rid of the loads that it no longer has. */
export function withoutLostLoads(design: Design): Design {
  if (!design.loadCases) return design;
  const known = new Set(design.loads?.map(idOf));
  const loadCases = design.loadCases.map((loadCase) => ({
    ...loadCase,
    loads: loadCase.loads.filter(({ id }) => known.has(id)),
  }));
  return { ...design, loadCases };
}

export function removeItem(design: Design, listPath: string, index: number): Design {
  const removed = withValue(design, childPath(listPath, index), undefined);
  return listPath === "loads" ? withoutLostLoads(removed) : removed;
}

export function swapItems(design: Design, listPath: string, a: number, b: number): Design {
  const items = itemsAt(design, listPath);
  return withValue(design, listPath, items.with(a, items[b]).with(b, items[a]));
}

/**
 * Makes a load, wall or installation one of another kind. It keeps the values that mean the same in both:
 * a section's do not, being per pile in one kind of wall and per length in the other.
 */
export function changeKind(design: Design, path: string, field: VariantField, kind: string): Design {
  const current = valueAt(design, path);
  const [from, to] = [groupFor(field, current), groupFor(field, { kind })];
  if (!isRecord(current) || !from || !to) return design;
  const shared = to.fields.filter((next) =>
    from.fields.some((old) => current[old.key] !== undefined && JSON.stringify(old) === JSON.stringify(next)),
  );
  const positions = ["setback", "station"].filter(
    (key) => key in current && to.fields.some((next) => next.key === key),
  );
  const kept = [...shared.map(({ key }) => key), ...positions].map((key) => [key, current[key]]);
  return withValue(design, path, { ...starterOfKind(kind, design), ...Object.fromEntries(kept) });
}
