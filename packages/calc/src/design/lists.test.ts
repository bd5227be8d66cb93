import { expect, it } from "vitest";
import { designWithEveryList } from "../testing/every-list.ts";
import { DESIGN_LISTS, inputsOf, labelOf, listsIn } from "./locate.ts";
import { parseDesign } from "./parse-design.ts";

const design = designWithEveryList("US");
const errorsOf = (document) => parseDesign(document).errors ?? [];

/** The design with a list's first item given again at its end. */
function withRepeat(path) {
  const copy = structuredClone(design);
  const { items } = listsIn(copy).find((list) => list.path === path);
  items.push(items[0]);
  return copy;
}

it.each(["US", "SI"])("every list has starters that make a valid design in %s units", (units) => {
  const given = listsIn(designWithEveryList(units)).filter(({ items }) => items.length > 0);
  expect(errorsOf(designWithEveryList(units))).toEqual([]);
  expect(new Set(given.map(({ field }) => field))).toEqual(new Set(DESIGN_LISTS.map(([, list]) => list)));
});

it.each(listsIn(design).filter(({ items }) => "id" in items[0]))(
  "$path refuses an id that is given twice",
  ({ path, items }) => {
    expect(errorsOf(withRepeat(path))).toContainEqual({
      path: `${path}.${items.length}.id`,
      message: expect.stringContaining(`"${items[0].id}"`),
    });
  },
);

it("names each item, in a message, as it names no other", () => {
  const names = inputsOf(design).flatMap((place) => (place.field.key === "" ? labelOf(place) : []));
  expect(names).toEqual([...new Set(names)]);
});

// Whatever removes, copies or merges a load must mend each reference to it. Search for `loadCases` to find those places.
it("only a load case refers to loads", () => {
  const referring = DESIGN_LISTS.filter(([, { identity }]) => identity === "reference");
  expect(referring.map(([pattern]) => pattern)).toEqual(["loadCases.*.loads"]);
});
