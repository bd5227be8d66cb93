import { rerunMigration } from "@shorebook/database/testing";
import { describe, expect, test } from "vitest";
import {
  create,
  draftOf,
  edit,
  issue,
  join,
  SITE,
  startDesign,
  startProject,
} from "../../testing/fixtures.ts";
import { ask, decide, removeFromTeam, startReviewScene } from "../../testing/review-scene.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();

const moveRoad = (from) => (document) => (document.loads[0].from = from);
const copy = (client, designId, more) =>
  create(client, "designCopy", { designId, name: "A copy", ...more }, "design");
const restore = async (client, designId, revisionId) =>
  client.mutate("draftRestore", { revisionId, baseVersion: (await draftOf(client, designId)).version });
const read = async (client, id, fields) =>
  (await client.query(`query ($id: ID!) { revision(id: $id) { ${fields} } }`, { id })).revision;
const authorsOf = async (client, id) =>
  (await read(client, id, "authors { name }")).authors.map(({ name }) => name).sort();

async function approve({ ann, bob }, revisionId) {
  await ask(ann, revisionId, [bob]);
  await decide(bob, revisionId, "APPROVED");
}

/** Ann has made a design and issued it. Dan and Eve are designers, and the team has a second project. */
async function startScene() {
  const scene = await startReviewScene(api);
  const { ann, teamId } = scene;
  return {
    ...scene,
    dan: await join(api, ann, { teamId }, "DESIGNER", "Dan"),
    eve: await join(api, ann, { teamId }, "DESIGNER", "Eve"),
    elsewhere: await create(ann, "projectCreate", { teamId, name: "Mill Lane" }, "project"),
  };
}

// Each gives a design that Dan then issues, beside the names of those who cannot approve it.
const PATHS = [
  [
    "a copy of a draft has its editors up to the copy, and no later one",
    ["Ann", "Dan"],
    async ({ dan, eve, designId }) => {
      const made = await copy(dan, designId);
      await edit(eve, designId, moveRoad(8));
      return made;
    },
  ],
  [
    "a copy of a revision has no one who edited after it",
    ["Ann", "Dan"],
    async ({ dan, eve, designId, revisionId }) => {
      await edit(eve, designId, moveRoad(8));
      return copy(dan, designId, { revisionId });
    },
  ],
  [
    "a copy of a revision has its issuer",
    ["Ann", "Dan", "Eve"],
    async ({ dan, eve, designId }) => copy(dan, designId, { revisionId: await issue(eve, designId) }),
  ],
  [
    "a draft copied to another project",
    ["Ann", "Dan", "Eve"],
    async ({ dan, eve, designId, elsewhere }) => {
      await edit(eve, designId, moveRoad(8));
      return copy(dan, designId, { projectId: elsewhere });
    },
  ],
  [
    "an old revision copied to another project",
    ["Ann", "Dan"],
    async ({ ann, dan, eve, designId, elsewhere }) => {
      const cases = [{ id: "both", name: "Both", loads: [{ id: "storage", factor: 1.5 }, { id: "road" }] }];
      await edit(ann, designId, (document) => (document.loadCases = cases));
      const revisionId = await issue(ann, designId);
      await edit(eve, designId, moveRoad(8));
      return copy(dan, designId, { revisionId, projectId: elsewhere });
    },
  ],
  [
    "a copy of an edited copy, there and back",
    ["Ann", "Dan", "Eve"],
    async ({ dan, eve, designId, projectId, elsewhere }) => {
      const first = await copy(dan, designId, { projectId: elsewhere });
      await edit(eve, first, moveRoad(8));
      const second = await copy(dan, first, { projectId });
      await edit(dan, second, moveRoad(7));
      return copy(dan, second);
    },
  ],
  [
    "a copy of approved work has only those who edited since",
    ["Dan", "Eve"],
    async (scene) => {
      await approve(scene, scene.revisionId);
      await edit(scene.eve, scene.designId, moveRoad(8));
      return copy(scene.dan, scene.designId);
    },
  ],
  [
    "a copy of work whose approval was taken back",
    ["Ann", "Dan"],
    async (scene) => {
      await approve(scene, scene.revisionId);
      const made = await copy(scene.dan, scene.designId);
      await decide(scene.bob, scene.revisionId, "REJECTED");
      return made;
    },
  ],
  [
    "a copy that has been approved since",
    ["Dan"],
    async (scene) => {
      const made = await copy(scene.eve, scene.designId);
      await approve(scene, await issue(scene.eve, made));
      return made;
    },
  ],
  [
    "unapproved work that is restored over an approved revision",
    ["Ann", "Dan"],
    async (scene) => {
      const { dan, eve, designId, revisionId } = scene;
      await edit(eve, designId, moveRoad(8));
      await approve(scene, await issue(eve, designId));
      await restore(dan, designId, revisionId);
      return designId;
    },
  ],
  [
    "approved work that is restored",
    ["Dan"],
    async (scene) => {
      const { dan, designId, revisionId } = scene;
      await approve(scene, revisionId);
      await edit(dan, designId, moveRoad(8));
      await restore(dan, designId, revisionId);
      return designId;
    },
  ],
  [
    "a copy of a restore of a copy",
    ["Ann", "Dan"],
    async (scene) => {
      const { dan, eve, designId } = scene;
      const made = await copy(dan, designId);
      const first = await issue(dan, made);
      await edit(eve, made, moveRoad(8));
      await approve(scene, await issue(eve, made));
      await restore(dan, made, first);
      return copy(dan, made);
    },
  ],
  ["a design that only looks like another", ["Dan"], ({ dan, elsewhere }) => startDesign(dan, elsewhere)],
];

const upgrade = () => rerunMigration(api.services.database.url, "draft_origins", 'DROP TABLE "DraftOrigin"');

describe("authors follow the content, also where 0.1.0 moved it", () => {
  test.each(PATHS)("%s", async (_path, names, make) => {
    const scene = await startScene();
    const revisionId = await issue(scene.dan, await make(scene));
    expect(await authorsOf(scene.bob, revisionId)).toEqual(names);
    await upgrade();
    expect(await authorsOf(scene.bob, revisionId)).toEqual(names);
  });
});

test("the author of what was copied can object to the copy, but not approve it", async () => {
  const { ann, dan, designId } = await startScene();
  const revisionId = await issue(dan, await copy(dan, designId));
  await ask(dan, revisionId, [ann]);
  for (const decision of ["APPROVED", "APPROVED_AS_NOTED"]) {
    expect(
      (await ann.attempt("reviewSubmit", { revisionId, decision, note: "Fine." })).userErrors,
    ).toMatchObject([{ code: "FORBIDDEN", message: expect.stringContaining("copied or restored") }]);
  }
  expect(await read(ann, revisionId, "reviews { approvalBar }")).toEqual({
    reviews: [{ approvalBar: "EDITED" }],
  });
  expect(await decide(ann, revisionId, "REJECTED")).toBe("REJECTED");
});

test("an author from another team is not named until they join, and is barred when they do", async () => {
  const { ann, dan, designId } = await startScene();
  const { projectId } = await startProject(dan);
  const revisionId = await issue(dan, await copy(dan, designId, { projectId }));
  expect(await authorsOf(dan, revisionId)).toEqual(["Dan"]);
  const { token } = await dan.mutate("invitationCreate", { projectId, role: "REVIEWER" }, "token");
  await ann.mutate("invitationAccept", { token });
  expect(await authorsOf(dan, revisionId)).toEqual(["Ann", "Dan"]);
});

test("an old copy is traced to a team that its maker has left, and never to one that they could not see", async () => {
  const scene = await startScene();
  const { dan, designId } = scene;
  const stranger = await api.signUp("Stranger");
  await startDesign(stranger, (await startProject(stranger)).projectId, SITE);
  const made = await copy(dan, designId, { projectId: (await startProject(dan)).projectId });
  await startDesign(scene.eve, scene.elsewhere, SITE);
  await removeFromTeam(api, scene, dan);
  await upgrade();
  expect(await api.prisma.draftOrigin.findMany({ where: { designId: made } })).toEqual([
    { designId: made, version: 1, sourceDesignId: designId, sourceVersion: 1 },
  ]);
  await expect(api.prisma.draftOrigin.deleteMany()).rejects.toThrow();
});
