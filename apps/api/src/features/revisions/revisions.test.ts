import { createHash } from "node:crypto";
import { calculate } from "@shorebook/calc";
import { beforeAll, expect, it } from "vitest";
import { create, edit, issue, join, SITE, startDesign, startProject } from "../../testing/fixtures.ts";
import { useTestApi } from "../../testing/test-api.ts";
import { freeze } from "../results/tasks.ts";
import { storeRevision } from "./create-revision.ts";

const api = useTestApi();
let ann, projectId;

beforeAll(async () => {
  ann = await api.signUp("Ann");
  ({ projectId } = await startProject(ann));
});

const read = async (id, selection) =>
  (await ann.query(`{ revision(id: "${id}") { ${selection} } }`)).revision;

/** Stores a revision as another version of the engine might have. */
async function storeAltered(designId, alter) {
  const design = await api.prisma.design.findUniqueOrThrow({ where: { id: designId } });
  const details = { message: "", draftVersion: 1 };
  return api.prisma.$transaction((tx) =>
    storeRevision({ tx, actor: { userId: ann.id } }, design, details, alter(freeze(SITE))),
  );
}

it("freezes the document and its results under the hash of their text", async () => {
  const id = await issue(ann, await startDesign(ann, projectId), "  First issue ");
  const { canonicalJson, hash, ...revision } = await read(
    id,
    "canonicalJson hash number message status issuedBy { name } document checkCounts { passed failed notChecked }",
  );
  expect(createHash("sha256").update(canonicalJson).digest("hex")).toBe(hash);
  expect(JSON.parse(canonicalJson)).toMatchObject({
    document: SITE,
    results: JSON.parse(JSON.stringify(calculate(SITE))),
  });
  expect(revision).toEqual({
    number: 1,
    message: "First issue",
    status: "ISSUED",
    issuedBy: { name: "Ann" },
    document: SITE,
    checkCounts: { passed: 1, failed: 0, notChecked: 0 },
  });
});

it("leaves a revision as it was when the draft is edited", async () => {
  const designId = await startDesign(ann, projectId);
  const id = await issue(ann, designId);
  const selection = "hash document results { json }";
  const before = await read(id, selection);
  await edit(ann, designId, (document) => document.loads.pop());
  const second = await issue(ann, designId);
  expect(await read(id, selection)).toEqual(before);
  expect(await read(id, "isLatest previous { id }")).toEqual({ isLatest: false, previous: null });
  expect(await read(second, "number isLatest previous { id } design { revision(number: 1) { id } }")).toEqual(
    {
      number: 2,
      isLatest: true,
      previous: { id },
      design: { revision: { id } },
    },
  );
});

it("finds the document in the stored text whatever its names say", async () => {
  const document = { ...SITE, loads: [{ ...SITE.loads[0], name: '"},"engine":"9","results":{' }] };
  expect(
    (await read(await issue(ann, await startDesign(ann, projectId, document)), "document")).document,
  ).toEqual(document);
});

it("gives stored results, and never calculates them again", async () => {
  const id = await storeAltered(await startDesign(ann, (await startProject(ann)).projectId), (frozen) => {
    const older = (text) => text.replace(/"thrust":[\d.]+/g, '"thrust":1234');
    return { ...frozen, text: older(frozen.text), overview: older(frozen.overview) };
  });
  for (const detail of ["", "steps { value }"]) {
    expect((await read(id, `results { cases { thrust ${detail} } }`)).results.cases[0].thrust).toBe(1234);
  }
});

it("refuses to issue a version that is not the draft's", async () => {
  const designId = await startDesign(ann, projectId);
  await edit(ann, designId, (document) => document.loads.pop());
  for (const draftVersion of [1, 3]) {
    const { userErrors } = await ann.attempt("revisionCreate", { designId, draftVersion });
    expect(userErrors).toMatchObject([
      { code: "CONFLICT", field: "draftVersion", message: expect.stringContaining("version 2") },
    ]);
  }
  expect(await api.prisma.revision.count({ where: { designId } })).toBe(0);
});

it("numbers twenty simultaneous revisions without a gap, on one unbroken trail", async () => {
  const designId = await startDesign(ann, projectId);
  await Promise.all(
    Array.from({ length: 20 }, () =>
      create(ann, "revisionCreate", { designId, draftVersion: 1 }, "revision"),
    ),
  );
  const { design } = await ann.query(
    `{ design(id: "${designId}") { revisions { nodes { number } } latestRevision { number } project { auditVerification { intact } } } }`,
  );
  expect(design.revisions.nodes.map(({ number }) => number)).toEqual(
    Array.from({ length: 20 }, (_, index) => index + 1),
  );
  expect(design.latestRevision.number).toBe(20);
  expect(design.project.auditVerification.intact).toBe(true);
});

it("follows the latest approved revision as decisions come and go", async () => {
  const reviewer = await join(api, ann, { projectId }, "REVIEWER");
  const designId = await startDesign(ann, projectId);
  const [first, second] = [await issue(ann, designId), await issue(ann, designId)];
  async function approvedAfter(revisionId, decision) {
    await ann.mutate("reviewRequest", { revisionId, reviewerIds: [reviewer.id] });
    await reviewer.mutate("reviewSubmit", { revisionId, decision, note: "Seen." });
    return (await read(first, "design { latestApprovedRevision { id } }")).design.latestApprovedRevision?.id;
  }
  expect(await approvedAfter(second, "APPROVED_AS_NOTED")).toBe(second);
  expect(await approvedAfter(first, "APPROVED")).toBe(second);
  expect(await approvedAfter(second, "REJECTED")).toBe(first);
  expect(await approvedAfter(first, "REVISE_AND_RESUBMIT")).toBeUndefined();
});

it("refuses to read the detail of many huge revisions at once, and still gives their overviews", async () => {
  const designId = await startDesign(ann, (await startProject(ann)).projectId);
  const padded = (frozen) => ({ ...frozen, text: frozen.text + " ".repeat(33e6) });
  const [first] = [await storeAltered(designId, padded), await storeAltered(designId, padded)];
  const list = (selection) =>
    ann.execute(
      `{ design(id: "${designId}") { revisions { nodes { results { cases { ${selection} } } } } } }`,
    );
  expect((await list("points { total }")).errors[0].extensions).toEqual({
    code: "LIMIT_EXCEEDED",
    limit: "storedResults",
  });
  expect((await list("thrust")).errors).toBeUndefined();
  expect((await read(first, "results { cases { points { total } } }")).results.cases[0].points).not.toEqual(
    [],
  );
});
