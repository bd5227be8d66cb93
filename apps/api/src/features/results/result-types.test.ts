import { calculate, convert, convertDesign, EXAMPLES, unitLabel } from "@shorebook/calc";
import { quantityOf, RESULTS, usualDesign } from "@shorebook/calc/internal";
import { getNamedType } from "graphql";
import { beforeAll, expect, it } from "vitest";
import { schema } from "../../server/schema.ts";
import { issue, startDesign, startProject } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann, projectId;

beforeAll(async () => {
  ann = await api.signUp("Ann");
  ({ projectId } = await startProject(ann));
});

const itemOf = (field) => field.item ?? field;

function selectionOf({ fields }) {
  return Object.values(fields)
    .map((field) => {
      if (field.type === "steps") return `${field.key} { value }`;
      return itemOf(field).fields ? `${field.key} { ${selectionOf(itemOf(field))} }` : field.key;
    })
    .join(" ");
}

/** Every value that the tree describes, with its field, its owner and that field's name in GraphQL. */
function leavesOf(group, owner) {
  return Object.values(group.fields).flatMap((field) => {
    const [item, values] = [itemOf(field), [owner[field.key]].flat()];
    if (item.fields) return values.flatMap((value) => (value ? leavesOf(item, value) : []));
    const name = `${group.name}.${field.key}`;
    return values.map((value) => ({ name, item, owner, value: item.type === "steps" ? value.value : value }));
  });
}

function numbersOf(group) {
  return Object.values(group.fields).flatMap((field) => {
    const item = itemOf(field);
    if (item.fields) return numbersOf(item);
    return item.type === "number" ? `${group.name}.${field.key}` : [];
  });
}

/** As text, since JSON has no negative zero. */
const listed = (leaves) => leaves.map(({ name, value }) => `${name} = ${value}`);

function converted(results, units) {
  return leavesOf(RESULTS, results).map(({ name, item, owner, value }) => {
    if (name === "Results.units") return { name, value: units };
    if (name === "Check.unit") return { name, value: unitLabel(owner.quantity, units) };
    if (item.type !== "number" || value === null) return { name, value };
    return { name, value: convert(value, quantityOf(item, results, owner), results.units, units) };
  });
}

const DESIGNS = [usualDesign({ wall: true }), ...EXAMPLES.map(({ design }) => design)];

it.each(["US", "SI"])("gives every result in %s, calculated and stored", async (units) => {
  const selection = selectionOf(RESULTS);
  const reached = new Set();
  for (const document of DESIGNS) {
    const id = await issue(ann, await startDesign(ann, projectId, document));
    const { calculate: whatIf, revision } = await ann.query(
      `query ($document: DesignDocument!) {
        calculate(document: $document, units: ${units}) { ${selection} }
        revision(id: "${id}") { results(units: ${units}) { ${selection} } }
      }`,
      { document },
    );
    const stored = leavesOf(RESULTS, revision.results);
    expect(listed(stored)).toEqual(listed(converted(calculate(document), units)));
    expect(listed(leavesOf(RESULTS, whatIf))).toEqual(
      listed(leavesOf(RESULTS, calculate(convertDesign(document, units)))),
    );
    for (const { name, value } of stored) if (value !== null) reached.add(name);
  }
  const unseen = numbersOf(RESULTS).filter((name) => !reached.has(name));
  expect(unseen, "numbers that no example gives").toEqual([]);
});

it("names the units of a result that is counted per pile or per length", () => {
  const wall = getNamedType(schema.getType("Results").getFields().wall.type);
  expect(wall.getFields().maxMoment.description).toContain(
    "In lb·ft or kN·m for a soldier pile; in lb·ft/ft or kN·m/m for sheet piles.",
  );
});
