import type { Results } from "@shorebook/calc";
import { type GroupResult, mapValues, type ResultField, RESULTS } from "@shorebook/calc/internal";
import { type GraphQLResolveInfo, Kind, type SelectionSetNode } from "graphql";

// Nearly all the bulk of a design's results is in a few lists. Their overview, which has those lists
// empty, answers most questions and stays small however large the design.

/** Overviews are stored, so a list that has been released as detail must stay so. */
function isDetail(field: ResultField): boolean {
  return field.type === "steps" || (field.type === "list" && field.detail === true);
}

export function overviewOf(results: Results): Results {
  return mapValues(RESULTS.fields, results, (field, value) => (isDetail(field) ? [] : value));
}

/** Whether a field of type Results is asked for anything that the overview lacks. */
export function asksForDetail({
  fieldNodes,
  fragments,
}: Pick<GraphQLResolveInfo, "fieldNodes" | "fragments">): boolean {
  const seen = new Set<string>();
  const asks = (set: SelectionSetNode | undefined, group: GroupResult): boolean =>
    (set?.selections ?? []).some((node) => {
      if (node.kind === Kind.INLINE_FRAGMENT) return asks(node.selectionSet, group);
      const name = node.name.value;
      // Once is enough, and fragments that each spread the next twice would otherwise take exponential time.
      if (node.kind === Kind.FRAGMENT_SPREAD)
        return !seen.has(name) && seen.add(name) && asks(fragments[name]?.selectionSet, group);
      const field = group.fields[name];
      if (!field) return name === "json";
      const item = field.type === "list" ? field.item : field;
      return isDetail(field) || (item.type === "group" && asks(node.selectionSet, item));
    });
  return fieldNodes.some(({ selectionSet }) => asks(selectionSet, RESULTS));
}
