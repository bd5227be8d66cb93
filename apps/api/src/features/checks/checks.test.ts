import { beforeAll, expect, it } from "vitest";
import {
  create,
  edit,
  issue,
  join,
  SITE,
  startDesign,
  startProject,
  tokenFor,
} from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann, north, south;

/** The sewer needs a D-load of about 700, so each pipe's strength sets its utilization. */
function withPipes(strengths) {
  const { strengthClass: _class, ...pipe } = SITE.pipes[0];
  return {
    ...SITE,
    pipes: Object.entries(strengths).map(([id, dLoad]) => ({ ...pipe, id, ...(dLoad && { dLoad }) })),
  };
}

beforeAll(async () => {
  ann = await api.signUp("Ann");
  const { teamId, projectId } = await startProject(ann, "North");
  north = projectId;
  south = await create(ann, "projectCreate", { teamId, name: "South" }, "project");

  const approved = await startDesign(ann, north, withPipes({ old: 2000 }));
  const revisionId = await issue(ann, approved);
  const reviewer = await join(api, ann, { teamId }, "REVIEWER");
  await ann.mutate("reviewRequest", { revisionId, reviewerIds: [reviewer.id] });
  await reviewer.mutate("reviewSubmit", { revisionId, decision: "APPROVED" });
  await edit(ann, approved, (document) =>
    Object.assign(document, withPipes({ weak: 501, tight: 751, unknown: null })),
  );
  await issue(ann, approved);
  await issue(ann, await startDesign(ann, south, withPipes({ weakest: 400, twin1: 1400, twin2: 1400 })));

  const designId = await startDesign(ann, south, withPipes({ archived: 100 }));
  await issue(ann, designId);
  await ann.mutate("designArchive", { designId });

  const stranger = await api.signUp("Ben");
  await issue(
    stranger,
    await startDesign(stranger, (await startProject(stranger)).projectId, withPipes({ foreign: 100 })),
  );
});

async function search(args, client = ann) {
  const { checks } = await client.query(
    `{ checks${args && `(${args})`} { nodes { checkId } pageInfo { endCursor startCursor hasNextPage } } }`,
  );
  return { ids: checks.nodes.map(({ checkId }) => checkId.replace("pipe:", "")), ...checks.pageInfo };
}

const ALL = ["weakest", "weak", "tight", "twin2", "twin1", "unknown"];

it.each([
  ["", ALL],
  ["order: LOWEST_UTILIZATION_FIRST", ALL.toReversed()],
  ["statuses: [FAIL]", ["weakest", "weak"]],
  ["statuses: [FAIL, NOT_CHECKED]", ["weakest", "weak", "unknown"]],
  ["statuses: []", []],
  ["minUtilization: 0.9", ["weakest", "weak", "tight"]],
  ["minUtilization: -5", ALL.slice(0, -1)],
  ["minUtilization: 0.9, statuses: [PASS]", ["tight"]],
  ["basis: LATEST_APPROVED", ["old"]],
  ["includeArchived: true, first: 2", ["archived", "weakest"]],
])("finds the checks with (%s)", async (args, ids) => {
  expect((await search(args)).ids).toEqual(ids);
});

it("keeps to the projects asked for, and to those that the caller may see", async () => {
  const inNorth = ["weak", "tight", "unknown"];
  expect((await search(`projectIds: ["${north}"]`)).ids).toEqual(inNorth);
  for (const client of [
    await join(api, ann, { projectId: north }, "VIEWER"),
    await tokenFor(api, ann, { access: "READ", projectId: north }),
  ]) {
    expect((await search("", client)).ids).toEqual(inNorth);
    expect((await search(`projectIds: ["${south}"]`, client)).ids).toEqual([]);
  }
});

it("pages one at a time through equal utilizations, and back", async () => {
  const ids = [];
  let page = { hasNextPage: true };
  while (page.hasNextPage) {
    page = await search(`first: 1, after: ${JSON.stringify(page.endCursor ?? null)}`);
    ids.push(...page.ids);
  }
  expect(ids).toEqual(ALL);
  expect((await search(`last: 2, before: "${page.startCursor}"`)).ids).toEqual(["twin2", "twin1"]);
});

it("gives the same numbers as the revision, and says where each check belongs", async () => {
  const values = "title status demand capacity unit utilization reason";
  const { checks } = await ann.query(
    `{ checks { nodes { checkId ${values} project { name } revision { results { checks { checkId: id ${values} } } } } } }`,
  );
  for (const { project: _project, revision, ...check } of checks.nodes)
    expect(revision.results.checks).toContainEqual(check);
  expect(checks.nodes.slice(0, 2).map(({ project }) => project.name)).toEqual(["South", "North"]);
});

it("puts first, and pages past, a wall that fails with no utilization", async () => {
  const cat = await api.signUp("Cat");
  const soil = { layers: [{ thickness: 50, unitWeight: 120, frictionAngle: 0, cohesion: 200 }] };
  const document = { ...withPipes({ weak: 500 }), soil, wall: { kind: "SHEET_PILE", embedment: 20 } };
  await issue(cat, await startDesign(cat, (await startProject(cat)).projectId, document));
  const all = await search("minUtilization: 1", cat);
  const first = await search("minUtilization: 1000, first: 1", cat);
  expect(first.ids[0]).toMatch(/^wall:/);
  expect((await search(`minUtilization: 1, after: "${first.endCursor}"`, cat)).ids).toEqual(all.ids.slice(1));
  expect(all.ids).toContain("weak");
});
