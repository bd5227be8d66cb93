import { calculate } from "@shorebook/calc";
import { usualDesign } from "@shorebook/calc/internal";
import { attributeChanges, compareDesigns } from "@shorebook/changes";
import { beforeAll, expect, it } from "vitest";
import { draftOf, edit, issue, startDesign, startProject } from "../../testing/fixtures.ts";
import { selectAll } from "../../testing/select-all.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann, projectId, designId, first, second;

beforeAll(async () => {
  ann = await api.signUp("Ann");
  ({ projectId } = await startProject(ann));
  designId = await startDesign(ann, projectId);
  first = await issue(ann, designId);
  await edit(ann, designId, ({ loads, pipes }) => ([loads[0].from, pipes[0].newFill.height] = [6, 30]));
  second = await issue(ann, designId);
  await edit(ann, designId, (document) => (document.excavation.depth = 18));
});

const compare = async (beforeId, afterId, selection, units = null) =>
  (
    await ann.query(
      `{ comparison(beforeId: "${beforeId}", afterId: "${afterId}", units: ${units}) { ${selection} } }`,
    )
  ).comparison;

it("words the changed inputs, and shows a change of verdict", async () => {
  const comparison = await compare(
    first,
    second,
    "inputs { text } checks { id verdictChanged before { status } after { status } }",
  );
  expect(comparison.inputs).toHaveLength(2);
  expect(comparison.inputs[0].text).toBe("Haul road: starts at 9 ft → 6 ft");
  expect(comparison.checks).toEqual([
    { id: "pipe:storm", verdictChanged: true, before: { status: "PASS" }, after: { status: "FAIL" } },
  ]);
});

it("lays the thrust to the road and the pipe's check to the fill", async () => {
  const { attribution } = await compare(
    first,
    second,
    "attribution { measures { id total } effects { deltas } }",
  );
  const [thrust, check] = attribution.measures;
  expect([thrust.id, check.id]).toEqual(["thrust", "check:pipe:storm"]);
  expect(attribution.effects).toEqual([
    { deltas: [expect.closeTo(thrust.total, 6), 0] },
    { deltas: [0, expect.closeTo(check.total, 6)] },
  ]);
});

it("gives each revision's changes since the one before, and the draft's since the latest", async () => {
  const changes = "changes { before { ... on Revision { number } } after { __typename } inputs { path } }";
  const { design } = await ann.query(
    `{ design(id: "${designId}") { draft { ${changes} } revisions { nodes { ${changes} } } } }`,
  );
  expect(design.draft.changes).toEqual({
    before: { number: 2 },
    after: { __typename: "Draft" },
    inputs: [{ path: "excavation.depth" }],
  });
  expect(design.revisions.nodes).toMatchObject([{ changes: null }, { changes: { before: { number: 1 } } }]);
});

it("compares the draft with any revision, in either units", async () => {
  const { units, inputs } = await compare(
    first,
    (await draftOf(ann, designId)).id,
    "units inputs { beforeValue afterValue }",
    "SI",
  );
  expect(units).toBe("SI");
  expect(inputs).toContainEqual({ beforeValue: 6.096, afterValue: 5.4864 });
  expect(inputs).toHaveLength(3);
});

it("gives from the stored overviews all that whole results would", async () => {
  const id = await startDesign(ann, projectId, usualDesign({ wall: true }));
  const issued = async () => {
    const { document } = await draftOf(ann, id);
    return { revisionId: await issue(ann, id), document, results: calculate(document) };
  };
  const before = await issued();
  await edit(ann, id, (document) => (document.excavation.depth += 1));
  const after = await issued();
  const found = await compare(
    before.revisionId,
    after.revisionId,
    selectAll("Comparison", ["Comparison.before", "Comparison.after"]),
  );
  expect(found).toEqual(
    JSON.parse(
      JSON.stringify({ ...compareDesigns(before, after), attribution: attributeChanges(before, after) }),
    ),
  );
});

it("compares nothing with a side that the caller may not see", async () => {
  const ben = await api.signUp("Ben");
  const hidden = await issue(ben, await startDesign(ben, (await startProject(ben)).projectId));
  expect([await compare(first, hidden, "units"), await compare(hidden, first, "units")]).toEqual([
    null,
    null,
  ]);
});
