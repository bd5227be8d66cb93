import type { Design } from "@shorebook/calc";
import type { TableImport, TableItems, TableName } from "@shorebook/documents/spreadsheets";
import { withoutLostLoads } from "../editor/parts.ts";
import { idOf, withValue } from "../editor/paths.ts";

export const LIST_PATHS: Record<TableName, string> = {
  loads: "loads",
  layers: "soil.layers",
  pipes: "pipes",
};

export interface Placement {
  table: TableName;
  /** The rows take the place of the design's own. */
  replace: boolean;
  /** Loads that are new to the design join every load case. One that replaces another keeps that one's cases. */
  joinCases: boolean;
}

export function itemsOf({ loads, soil, pipes }: Design, table: TableName): TableItems[TableName][] {
  return { loads, layers: soil?.layers, pipes }[table] ?? [];
}

export function withImported(
  design: Design,
  { kept, items }: Pick<TableImport, "kept" | "items">,
  { table, joinCases }: Placement,
): Design {
  const next = withoutLostLoads(withValue(design, LIST_PATHS[table], [...kept, ...items]));
  if (table !== "loads" || !joinCases || !next.loadCases) return next;
  const known = new Set(design.loads?.map(idOf));
  const joining = items.flatMap(({ id }) => (id === undefined || known.has(id) ? [] : { id }));
  const loadCases = next.loadCases.map((loadCase) => ({
    ...loadCase,
    loads: [...loadCase.loads, ...joining],
  }));
  return { ...next, loadCases };
}
