import { convertDesign } from "@shorebook/calc";
import { designWithEveryList } from "@shorebook/calc/testing/every-list";
import { SUBJECT_TYPES, subjectsOfType } from "@shorebook/changes";
import { describe, expect, test } from "vitest";
import { create, edit, issue, join, SITE, startDesign } from "../../testing/fixtures.ts";
import { startReviewScene, startThread } from "../../testing/review-scene.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();

const nodeOf = async (client, id, type, fields) =>
  (await client.query(`query ($id: ID!) { node(id: $id) { ... on ${type} { ${fields} } } }`, { id })).node;
const threadIdsOn = async (client, id) =>
  (await nodeOf(client, id, "Revision", "threads { nodes { id } }")).threads.nodes.map((thread) => thread.id);

test("a thread keeps its replies and mentions in order, and its text as typed", async () => {
  const { ann, bob, revisionId } = await startReviewScene(api);
  const body = "@Ann <b>9'-0\"</b> or 6 ft?\n=1+1 \\ é 🚧";
  const threadId = await startThread(bob, revisionId, {
    subject: { kind: "LOAD", id: "road" },
    body,
    mentionIds: [ann.id],
  });
  await ann.mutate("commentAdd", { threadId, body: " Six. " });
  const fields = "subject { kind id name } comments { nodes { author { name } body mentions { name } } }";
  expect(await nodeOf(ann, threadId, "Thread", fields)).toEqual({
    subject: { kind: "LOAD", id: "road", name: "Haul road" },
    comments: {
      nodes: [
        { author: { name: "Bob" }, body, mentions: [{ name: "Ann" }] },
        { author: { name: "Ann" }, body: "Six.", mentions: [] },
      ],
    },
  });
});

// A kind of subject is stored, so a new one needs a migration of `CommentSubjectKind`.
test("a thread can be pinned to an item of each list, but for a load case", async () => {
  const { ann, projectId } = await startReviewScene(api);
  const design = designWithEveryList("US");
  const revisionId = await issue(ann, await startDesign(ann, projectId, design));
  const subjects = SUBJECT_TYPES.filter((kind) => kind !== "LOAD_CASE").flatMap((kind) =>
    subjectsOfType(design, kind)
      .slice(0, 1)
      .map(({ id }) => ({ kind, id })),
  );
  expect(subjects.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(["LAYER", "LOAD", "SUPPORT", "PIPE"]),
  );
  for (const subject of subjects) {
    const threadId = await startThread(ann, revisionId, { subject });
    expect(await nodeOf(ann, threadId, "Thread", "subject { kind id }")).toEqual({ subject });
  }
});

test("a refusal names the field, and starts nothing", async () => {
  const { ann, bob, projectId, revisionId } = await startReviewScene(api);
  const pipesOnly = await issue(
    ann,
    await startDesign(ann, projectId, { ...SITE, excavation: undefined, loads: [] }),
  );
  for (const [field, input] of [
    ["body", { body: " \n" }],
    ["body", { body: "x".repeat(10_001) }],
    ["body", { body: "a\0b" }],
    ["mentionIds", { mentionIds: [(await api.signUp("Stranger")).id] }],
    ["subject.id", { subject: { kind: "LOAD" } }],
    ["subject.id", { subject: { kind: "LOAD", id: "storm" } }],
    ["subject.id", { subject: { kind: "DEPTH", id: "road", depth: 2 } }],
    ["subject.depth", { subject: { kind: "PIPE", id: "storm", depth: 2 } }],
    ["subject.depth", { subject: { kind: "DEPTH" } }],
    ["subject.depth", { subject: { kind: "DEPTH", depth: -1 } }],
    ["subject.depth", { subject: { kind: "DEPTH", depth: 20.1 } }],
    ["subject.kind", { revisionId: pipesOnly, subject: { kind: "DEPTH", depth: 2 } }],
  ]) {
    const { userErrors } = await bob.attempt("threadCreate", { revisionId, body: "Why?", ...input });
    expect(userErrors).toMatchObject([{ field }]);
  }
  expect(await threadIdsOn(ann, revisionId)).toEqual([]);
});

test("a viewer reads but does not write, and an archived design takes no comments", async () => {
  const { ann, bob, teamId, designId, revisionId } = await startReviewScene(api);
  const viewer = await join(api, ann, { teamId }, "VIEWER");
  const threadId = await startThread(bob, revisionId);
  expect(await threadIdsOn(viewer, revisionId)).toEqual([threadId]);
  await expect(viewer.mutate("threadResolve", { threadId })).rejects.toThrow("FORBIDDEN");
  await ann.mutate("designArchive", { designId });
  await expect(bob.mutate("commentAdd", { threadId, body: "Late." })).rejects.toThrow("archived");
});

test("only its author edits a comment, and each earlier text is kept", async () => {
  const { ann, bob, revisionId } = await startReviewScene(api);
  const threadId = await startThread(ann, revisionId);
  const commentId = await create(bob, "commentAdd", { threadId, body: "One" }, "comment");
  await expect(ann.mutate("commentEdit", { commentId, body: "Mine" })).rejects.toThrow("Only its author");
  for (const body of ["Two", "Two", "Three"])
    await bob.mutate("commentEdit", { commentId, body, mentionIds: [ann.id] });
  expect(
    await nodeOf(ann, commentId, "Comment", "body mentions { name } earlierVersions { nodes { body } }"),
  ).toEqual({
    body: "Three",
    mentions: [{ name: "Ann" }],
    earlierVersions: { nodes: [{ body: "One" }, { body: "Two" }] },
  });
});

test("a retry with the same key makes no twin", async () => {
  const { bob, revisionId } = await startReviewScene(api);
  const [first, second] = await Promise.all(
    [1, 2].map(() => startThread(bob, revisionId, { idempotencyKey: "once" })),
  );
  expect(second).toBe(first);
  expect(await threadIdsOn(bob, revisionId)).toEqual([first]);
});

test("a thread follows into the revisions issued while it is open, and again when reopened", async () => {
  const { ann, bob, designId, revisionId } = await startReviewScene(api);
  const second = await issue(ann, designId);
  const threadId = await startThread(bob, second);
  const third = await issue(ann, designId);
  const { thread } = await ann.mutate("threadResolve", { threadId }, "thread { resolvedBy { name } }");
  expect(thread.resolvedBy.name).toBe("Ann");
  const revisions = [revisionId, second, third, await issue(ann, designId)];
  const counts = () => Promise.all(revisions.map(async (id) => (await threadIdsOn(ann, id)).length));
  expect(await counts()).toEqual([0, 1, 1, 0]);
  await bob.mutate("threadReopen", { threadId });
  expect(await counts()).toEqual([0, 1, 1, 1]);
});

describe("in a later revision, a subject is marked", () => {
  const SUBJECTS = {
    road: { kind: "LOAD", id: "road" },
    storage: { kind: "LOAD", id: "storage" },
    pipe: { kind: "PIPE", id: "storm" },
    check: { kind: "CHECK", id: "pipe:storm" },
    depth: { kind: "DEPTH", depth: 10 },
  };

  async function followAll(alter) {
    const { ann, bob, designId, revisionId } = await startReviewScene(api);
    for (const subject of Object.values(SUBJECTS)) await startThread(bob, revisionId, { subject });
    await edit(ann, designId, alter);
    const fields = "threads { nodes { subjectIn { state name depth changes } } }";
    const { nodes } = (await nodeOf(bob, await issue(ann, designId), "Revision", fields)).threads;
    const followed = Object.fromEntries(
      Object.keys(SUBJECTS).map((key, index) => [key, nodes[index].subjectIn]),
    );
    return {
      ...followed,
      marked: Object.keys(followed).filter((key) => followed[key].state !== "UNCHANGED"),
    };
  }

  test("when its own inputs or the pressure there changed", async () => {
    const { marked, road, depth } = await followAll((document) => (document.loads[0].from = 6));
    expect(marked).toEqual(["road", "depth"]);
    expect(road.changes).toEqual(["Haul road: starts at 9 ft → 6 ft"]);
    expect(depth.changes).toEqual([expect.stringMatching(/^Pressure: [\d.]+ psf → [\d.]+ psf$/)]);
  });

  test("when its check changed", async () => {
    const { marked, check } = await followAll((document) => (document.pipes[0].newFill.height = 40));
    expect(marked).toEqual(["pipe", "check"]);
    expect(check.changes).toEqual([expect.stringMatching(/pass \(.*against 1,350 .*→ fail/)]);
  });

  test("when a load's factor changed", async () => {
    const loads = [{ id: "road", factor: 1.5 }, { id: "storage" }];
    const { road, storage } = await followAll(
      (document) => (document.loadCases = [{ id: "all", name: "All loads", loads }]),
    );
    expect([road.changes, storage.changes]).toEqual([["Load cases: All loads × 1 → All loads × 1.5"], []]);
  });

  test("when it is gone, under its old name", async () => {
    const { road, check, depth } = await followAll((document) =>
      Object.assign(document, { loads: document.loads.slice(1), pipes: [], excavation: { depth: 8 } }),
    );
    expect([road.name, road.state, check.state, depth.state]).toEqual([
      "Haul road",
      "REMOVED",
      "REMOVED",
      "REMOVED",
    ]);
  });

  test("but not for a switch of units, which moves a depth's number", async () => {
    const { marked, depth } = await followAll((document) =>
      Object.assign(document, convertDesign(document, "SI")),
    );
    expect(marked).toEqual([]);
    expect(depth.depth).toBeCloseTo(3.048, 9);
  });
});
