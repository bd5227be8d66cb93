import type { Design } from "@shorebook/calc";
import { idOf } from "@shorebook/calc/internal";
import { TABLE_PATHS, type TableImport, type TableName } from "@shorebook/documents/tables";
import { withoutLostLoads } from "../editor/parts.ts";
import { withValue } from "../editor/paths.ts";

export interface Placement {
  table: TableName;
  /** The rows take the place of the design's own. */
  replace: boolean;
  /** Loads that are new to the design join every load case. One that replaces another keeps that one's cases. */
  joinCases: boolean;
}

export function withImported(
  design: Design,
  { kept, items }: Pick<TableImport, "kept" | "items">,
  { table, joinCases }: Placement,
): Design {
  const next = withoutLostLoads(withValue(design, TABLE_PATHS[table], [...kept, ...items]));
  if (table !== "loads" || !joinCases || !next.loadCases) return next;
  const known = new Set(design.loads?.map(idOf));
  const joining = items.flatMap(({ id }) => (id === undefined || known.has(id) ? [] : { id }));
  const loadCases = next.loadCases.map((loadCase) => ({
    ...loadCase,
    loads: [...loadCase.loads, ...joining],
  }));
  return { ...next, loadCases };
}
