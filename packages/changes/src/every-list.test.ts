import { inputsOf, isInItem, itemsAt, listsIn, valueAt } from "@shorebook/calc/internal";
import { designWithEveryList } from "@shorebook/calc/testing/every-list";
import { describe, expect, it } from "vitest";
import { updateAt } from "./document/json.ts";
import { SUBJECTS } from "./document/subjects.ts";
import { diffDesigns, mergeDesigns } from "./index.ts";

const design = designWithEveryList("US");
const lists = listsIn(design).filter(({ field }) => field.identity !== "reference");

describe.each(lists)("the list $path", ({ path, field, items }) => {
  const number = inputsOf(design).find(
    (input) => input.path.startsWith(`${path}.0.`) && input.field.type === "number",
  ).path;
  const withNumber = (document, value) => updateAt(document, number, () => value);
  const withItem = (document, place, mark) => {
    const item = valueAt(withNumber(design, mark), `${path}.0`);
    const added = { ...item, ...(item.id && { id: `new-${mark}` }) };
    return updateAt(document, path, (others) => others.toSpliced(place, 0, added));
  };

  it("tells a changed number from a new item", () => {
    const [before, after] = [withNumber(design, 1), withItem(withNumber(design, 2), items.length, 77)];
    expect(diffDesigns(before, after)).toMatchObject([
      { kind: "CHANGED", path: number, beforeValue: 1, afterValue: 2 },
      { kind: "ADDED", path: `${path}.${items.length}` },
    ]);
  });

  it("merges one person's edit with another's new item", () => {
    const [mine, theirs] = [withNumber(design, 2), withItem(design, 0, 77)];
    expect(mergeDesigns(design, mine, theirs)).toEqual({ document: withItem(mine, 0, 77), conflicts: [] });
  });

  it("asks about two edits of one number", () => {
    const { conflicts } = mergeDesigns(design, withNumber(design, 1), withNumber(design, 2));
    expect(conflicts).toMatchObject([{ path: number, mine: 1, theirs: 2 }]);
  });

  it("asks about two reorderings only where the order matters", () => {
    const base = [77, 88, 99].reduce((document, mark) => withItem(document, 0, mark), design);
    const [a, b, c, ...rest] = itemsAt(base, path);
    const inOrder = (...first) => updateAt(base, path, () => [...first, ...rest]);
    const { conflicts } = mergeDesigns(base, inOrder(b, a, c), inOrder(a, c, b));
    expect(conflicts.map((conflict) => conflict.path)).toEqual(field.ordered ? [path] : []);
  });
});

// A comment can hang only on a subject. Add its type to `subjects.ts`; the compiler and the API's tests lead on from there.
it("has a type of subject for each list of the design's own whose items have ids", () => {
  const own = lists.filter(({ path, field }) => field.identity === "id" && !isInItem(path));
  expect(own.map(({ path }) => path).filter((path) => !SUBJECTS.has(path))).toEqual([]);
});
