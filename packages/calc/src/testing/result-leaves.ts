// The tree of results as a flat list, for the tests that each result reaches each place.
import { RESULTS } from "../engine/results.ts";
import { isRecord } from "../fields/is-record.ts";
import { childPath } from "../fields/path.ts";
import {
  type LeafResult,
  type Prominence,
  PROMINENCES,
  type ResultField,
  type StepsResult,
} from "../results/field.ts";

export interface Leaf {
  /** Such as `pipes.before.earthLoad`. */
  path: string;
  field: LeafResult | StepsResult;
  /** The least of its own and that of all that hold it. */
  shown: Prominence;
  /** Whether every list that holds it has ids. */
  identified: boolean;
  /** Whether it tells its owner from the others in a list. */
  isId: boolean;
}

function leavesOf(field: ResultField, place: Omit<Leaf, "field">): Leaf[] {
  const shown =
    PROMINENCES.findLast((level) => level === place.shown || level === field.shown) ?? place.shown;
  if (field.type === "list") {
    const hasIds = field.item.type === "group" && field.item.idKey !== undefined;
    return leavesOf(field.item, { ...place, shown, identified: place.identified && hasIds });
  }
  if (field.type !== "group") return [{ ...place, field, shown }];
  return Object.values(field.fields).flatMap((child) =>
    leavesOf(child, {
      ...place,
      path: childPath(place.path, child.key),
      shown,
      isId: child.key === field.idKey,
    }),
  );
}

export function resultLeaves(): Leaf[] {
  return leavesOf(RESULTS, { path: "", shown: "main", identified: true, isId: false });
}

/** Each leaf once for every object in `results` that holds it, as `owner[key]`. */
export function heldLeaves(
  results: Record<string, unknown>,
): (Leaf & { owner: Record<string, unknown>; key: string })[] {
  return resultLeaves().flatMap((leaf) => {
    const keys = leaf.path.split(".");
    const key = keys.pop() ?? "";
    const owners = keys.reduce(
      (found, step) => found.flatMap((owner) => owner[step]).filter(isRecord),
      [results],
    );
    return owners.map((owner) => ({ ...leaf, owner, key }));
  });
}
