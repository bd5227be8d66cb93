import { beforeAll, expect, it } from "vitest";
import { edit, issue, SITE, startDesign, startProject } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();
let ann;

beforeAll(async () => {
  ann = await api.signUp("Ann");
});

/** A design with a pipe of each D-load. Each needs about 700, and one with none cannot be checked. */
const withPipes = (...dLoads) => ({
  ...SITE,
  loads: [],
  pipes: dLoads.map((dLoad, index) => ({
    ...SITE.pipes[0],
    id: `p${index}`,
    strengthClass: undefined,
    dLoad,
  })),
});

it.each([
  ["PASS", [3000, 2000]],
  ["INCOMPLETE", [3000, undefined]],
  ["INCOMPLETE", []],
  ["FAIL", [3000, undefined, 100]],
])("gives %s for pipes of %j, however it is asked", async (verdict, dLoads) => {
  const document = withPipes(...dLoads);
  const designId = await startDesign(ann, (await startProject(ann)).projectId, document);
  const { token } = await ann.mutate("shareLinkCreate", { revisionId: await issue(ann, designId) }, "token");
  const both = "verdict results { verdict json }";
  const answer = await ann.query(
    `query ($document: DesignDocument!) {
      calculate(document: $document) { verdict }
      design(id: "${designId}") { draft { ${both} } latestRevision { ${both} } }
      sharedRevision(token: "${token}") { ${both} }
    }`,
    { document },
  );
  const snapshot = { verdict, results: { verdict, json: { verdict } } };
  expect(answer).toMatchObject({
    calculate: { verdict },
    design: { draft: snapshot, latestRevision: snapshot },
    sharedRevision: snapshot,
  });
});

it("counts a project's designs by their latest revisions, and compares verdicts", async () => {
  const { projectId } = await startProject(ann);
  const designIds = [];
  for (const dLoads of [[3000], [3000], [2000], [], [3000, undefined], [100]]) {
    designIds.push(await startDesign(ann, projectId, withPipes(...dLoads)));
    await issue(ann, designIds.at(-1));
  }
  await startDesign(ann, projectId, withPipes(100));
  await ann.mutate("designArchive", { designId: designIds.at(-1) });
  await edit(ann, designIds[0], ({ pipes }) => (pipes[0].dLoad = 100));
  const revisionId = await issue(ann, designIds[0]);

  expect(
    await ann.query(`{
      project(id: "${projectId}") { verdictCounts { passed failed incomplete } }
      revision(id: "${revisionId}") { changes { verdict { before after } } }
    }`),
  ).toEqual({
    project: { verdictCounts: { passed: 2, failed: 1, incomplete: 2 } },
    revision: { changes: { verdict: { before: "PASS", after: "FAIL" } } },
  });
});
