import { freezeRevision } from "@shorebook/audit";
import { calculate, ENGINE_VERSION } from "@shorebook/calc";
import { expect, test } from "vitest";
import { SITE } from "../../testing/fixtures.ts";
import { ask, decide, startReviewScene } from "../../testing/review-scene.ts";
import { useTestApi } from "../../testing/test-api.ts";
import { overviewOf } from "../results/overview.ts";
import { freeze } from "../results/tasks.ts";
import { storeRevision } from "../revisions/create-revision.ts";

const api = useTestApi();

const DRIFT = `query ($projectId: ID) { engineDrift(projectId: $projectId) {
  engine remainingCount revisions { nodes { revision { number engine hash status } differences } } } }`;

/** Issues a revision as an older engine would have, whose results `alter` makes. */
async function issueWithOldEngine({ ann, designId }, alter, document = SITE) {
  const engine = "0.9.0";
  const results = { ...calculate(SITE), engine };
  alter(results);
  const overview = JSON.stringify(overviewOf(results));
  const frozen = { ...freeze(SITE), ...freezeRevision({ document, results, engine }), engine, overview };
  const design = await api.prisma.design.findUniqueOrThrow({ where: { id: designId } });
  return api.prisma.$transaction((tx) =>
    storeRevision({ tx, actor: { userId: ann.id } }, design, { message: "", draftVersion: 1 }, frozen),
  );
}

async function wholeSurvey(client, projectId) {
  const { engineDrift } = await client.query(DRIFT, { projectId });
  return engineDrift.remainingCount > 0 ? wholeSurvey(client, projectId) : engineDrift;
}

test("lists the approved revisions whose results would differ, says how, and changes none", async () => {
  const scene = await startReviewScene(api);
  const { ann, bob, projectId, revisionId } = scene;
  const understate = (results) => (results.checks[0].demand = 500);
  const approved = [
    revisionId,
    await issueWithOldEngine(scene, () => {}),
    await issueWithOldEngine(scene, understate),
    await issueWithOldEngine(scene, (results) => (results.cases[0].points[3].total += 1)),
    await issueWithOldEngine(scene, () => {}, { ...SITE, excavation: { depth: 900 } }),
  ];
  await issueWithOldEngine(scene, understate);
  for (const id of approved) {
    await ask(ann, id, [bob]);
    await decide(bob, id, "APPROVED");
  }
  const stored = () => api.prisma.revisionContent.findMany({ orderBy: { revisionId: "asc" } });
  const before = await stored();

  const { engine, revisions } = await wholeSurvey(bob, projectId);
  expect(engine).toBe(ENGINE_VERSION);
  expect(revisions.nodes).toMatchObject([
    {
      revision: { number: 3, engine: "0.9.0", status: "APPROVED" },
      differences: [expect.stringMatching(/Storm sewer.*500 against 1,350.*→/)],
    },
    {
      revision: { number: 4 },
      differences: [expect.stringMatching(/Pressures › Point 4 › Total is stored as [\d.]+ psf/)],
    },
    { revision: { number: 5 }, differences: [expect.stringContaining("would be refused")] },
  ]);
  expect(await stored()).toEqual(before);

  const stranger = await api.signUp("Stranger");
  expect((await wholeSurvey(stranger)).revisions.nodes).toEqual([]);
  await expect(wholeSurvey(stranger, projectId)).rejects.toThrow("NOT_FOUND");
});

test("a revision keeps its stored verdict, and tells any reader the present engine's", async () => {
  const scene = await startReviewScene(api);
  const { ann, bob } = scene;
  const fields = "verdict results { verdict } recalculation { engine verdict differences }";
  const read = async (id) => (await bob.query(`{ revision(id: "${id}") { ${fields} } }`)).revision;
  const cracked = { ...SITE, pipes: [{ ...SITE.pipes[0], strengthClass: undefined, dLoad: 100 }] };
  const revisionId = await issueWithOldEngine(scene, () => {}, cracked);

  const changed = await read(revisionId);
  expect(changed).toMatchObject({
    verdict: "PASS",
    results: { verdict: "PASS" },
    recalculation: { engine: ENGINE_VERSION, verdict: "FAIL" },
  });
  expect(changed.recalculation.differences[0]).toBe("Verdict: Pass → Fail");
  const { token } = await ann.mutate("shareLinkCreate", { revisionId }, "token");
  expect(await api.anonymous.query(`{ sharedRevision(token: "${token}") { ${fields} } }`)).toEqual({
    sharedRevision: changed,
  });

  const refused = await issueWithOldEngine(scene, () => {}, { ...SITE, excavation: { depth: 900 } });
  const agreed = await issueWithOldEngine(scene, () => {});
  expect((await read(refused)).recalculation).toMatchObject({ verdict: null });
  expect((await read(agreed)).recalculation).toMatchObject({ verdict: "PASS", differences: [] });
  expect((await read(scene.revisionId)).recalculation).toBeNull();
});

test("what an older engine lacked reads as null or empty and is no drift, but a new check is", async () => {
  const scene = await startReviewScene(api);
  const read = async (id, fields) =>
    (await scene.bob.query(`{ revision(id: "${id}") { ${fields} } }`)).revision;

  const lacking = await issueWithOldEngine(scene, (results) => {
    delete results.pipes[0].requiredDLoad;
    delete results.pipes[0].loadIds;
    delete results.cases;
  });
  for (const detail of ["", "soilSteps { value }"]) {
    const fields = `results(units: SI) { pipes { requiredDLoad loadIds } cases { id } ${detail} }`;
    expect(await read(lacking, `${fields} recalculation { differences }`)).toMatchObject({
      results: { pipes: [{ requiredDLoad: null, loadIds: [] }], cases: [] },
      recalculation: { differences: [] },
    });
  }

  const unchecked = await issueWithOldEngine(scene, (results) => {
    results.checks = [];
    delete results.cases;
  });
  expect((await read(unchecked, "recalculation { differences }")).recalculation.differences).toEqual([
    "Verdict: Incomplete → Pass",
    expect.stringMatching(/Storm sewer.*no such check → pass/),
  ]);
});
