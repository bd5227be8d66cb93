import type { Results } from "@shorebook/calc";
import { type GraphQLResolveInfo, Kind, type SelectionSetNode } from "graphql";

// Nearly all the bulk of a design's results is in a few lists. Their overview, which has those lists
// empty, answers most questions and stays small however large the design.

const LISTS_OF_DETAIL = new Set(["steps", "soilSteps", "thrustAlongWall", "fillCurve", "diagrams"]);

function isDetail(parent: string, key: string): boolean {
  return LISTS_OF_DETAIL.has(key) || (parent === "cases" && key === "points");
}

function withoutDetail(value: unknown, parent: string): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutDetail(item, parent));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [
      key,
      isDetail(parent, key) ? [] : withoutDetail(child, key),
    ]),
  );
}

export function overviewText(results: Results): string {
  return JSON.stringify(withoutDetail(results, ""));
}

export function parseOverview(text: string): Results {
  const overview: Results = JSON.parse(text);
  return overview;
}

/** Whether a field of type Results is asked for anything that the overview lacks. */
export function asksForDetail({
  fieldNodes,
  fragments,
}: Pick<GraphQLResolveInfo, "fieldNodes" | "fragments">): boolean {
  const seen = new Set<string>();
  const asks = (set: SelectionSetNode | undefined, parent: string): boolean =>
    (set?.selections ?? []).some((node) => {
      if (node.kind === Kind.INLINE_FRAGMENT) return asks(node.selectionSet, parent);
      const name = node.name.value;
      if (node.kind === Kind.FIELD)
        return name === "json" || isDetail(parent, name) || asks(node.selectionSet, name);
      // Once is enough, and fragments that each spread the next twice would otherwise take exponential time.
      const visit = `${parent} ${name}`;
      return !seen.has(visit) && seen.add(visit) && asks(fragments[name]?.selectionSet, parent);
    });
  return fieldNodes.some(({ selectionSet }) => asks(selectionSet, ""));
}
