import { describe, expect, test } from "vitest";
import { edit, issue, join, SITE, tokenFor } from "../../testing/fixtures.ts";
import { ask, decide, removeFromTeam, startReviewScene, startThread } from "../../testing/review-scene.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();

const read = async (client, id, fields) =>
  (await client.query(`query ($id: ID!) { revision(id: $id) { ${fields} } }`, { id })).revision;
const refusalOf = async (client, mutation, input) => (await client.attempt(mutation, input)).userErrors[0];
const approval = (client, revisionId, note) =>
  refusalOf(client, "reviewSubmit", { revisionId, decision: "APPROVED", note });
const moveRoad = (from) => (document) => (document.loads[0].from = from);

describe("asking", () => {
  test("names the reviewers and the due date, and adds to those asked before", async () => {
    const { ann, bob, cat, revisionId } = await startReviewScene(api);
    expect(await read(ann, revisionId, "status")).toEqual({ status: "ISSUED" });
    expect(await ask(ann, revisionId, [bob, bob], "2099-05-01")).toBe("IN_REVIEW");
    await ask(ann, revisionId, [cat]);
    const { reviews } = await read(
      bob,
      revisionId,
      "reviews { reviewer { name } requestedBy { name } dueOn isPending }",
    );
    expect(reviews).toEqual([
      { reviewer: { name: "Bob" }, requestedBy: { name: "Ann" }, dueOn: "2099-05-01", isPending: true },
      { reviewer: { name: "Cat" }, requestedBy: { name: "Ann" }, dueOn: null, isPending: true },
    ]);
  });

  test("refuses no one, a viewer, a stranger and a day that has passed, and changes nothing", async () => {
    const { ann, bob, teamId, revisionId } = await startReviewScene(api);
    const [viewer, stranger] = [await join(api, ann, { teamId }, "VIEWER"), await api.signUp("Stranger")];
    for (const [field, input] of [
      ["reviewerIds", { reviewerIds: [] }],
      ["reviewerIds", { reviewerIds: [bob.id, viewer.id] }],
      ["reviewerIds", { reviewerIds: [stranger.id] }],
      ["reviewerIds", { reviewerIds: Array.from({ length: 21 }, (_, index) => `user_${index}`) }],
      ["dueOn", { reviewerIds: [bob.id], dueOn: "2001-01-01" }],
    ]) {
      expect(await refusalOf(ann, "reviewRequest", { revisionId, ...input })).toMatchObject({
        code: "INVALID",
        field,
      });
    }
    await expect(ask(ann, revisionId, [bob], "2099-02-30")).rejects.toThrow("year, month and day");
    expect(await read(ann, revisionId, "status reviews { dueOn }")).toEqual({
      status: "ISSUED",
      reviews: [],
    });
  });

  test("asking again for the same records nothing, and leaves a decision standing", async () => {
    const { ann, bob, cat, projectId, revisionId } = await startReviewScene(api);
    await ask(ann, revisionId, [bob]);
    await ask(ann, revisionId, [bob]);
    expect(
      await api.prisma.auditEvent.count({ where: { trailId: projectId, type: "REVIEW_REQUESTED" } }),
    ).toBe(1);
    await decide(bob, revisionId, "REJECTED");
    expect(await ask(ann, revisionId, [bob, cat])).toBe("REJECTED");
  });

  test("a request can be withdrawn, but an objection cannot", async () => {
    const { ann, bob, cat, revisionId } = await startReviewScene(api);
    const withdraw = ({ id }) =>
      ann.attempt("reviewRequestWithdraw", { revisionId, reviewerId: id }, "revision { status }");
    await ask(ann, revisionId, [bob]);
    expect((await withdraw(bob)).revision.status).toBe("ISSUED");
    expect((await withdraw(bob)).userErrors[0].code).toBe("NOT_FOUND");

    await ask(ann, revisionId, [bob, cat]);
    await decide(bob, revisionId, "APPROVED");
    await decide(cat, revisionId, "REJECTED");
    expect((await withdraw(cat)).userErrors[0].code).toBe("CONFLICT");
    await ask(ann, revisionId, [cat]);
    expect((await withdraw(cat)).revision.status).toBe("REJECTED");
  });
});

describe("deciding", () => {
  test("a revision is approved only while all who were asked approve", async () => {
    const { ann, bob, cat, revisionId } = await startReviewScene(api);
    const latestApproved = async () =>
      (await read(ann, revisionId, "design { latestApprovedRevision { number } }")).design
        .latestApprovedRevision;
    await ask(ann, revisionId, [bob]);
    expect(await decide(bob, revisionId, "APPROVED")).toBe("APPROVED");
    expect(await latestApproved()).toEqual({ number: 1 });
    expect(await ask(ann, revisionId, [cat])).toBe("IN_REVIEW");
    expect(await latestApproved()).toBeNull();
    expect(await decide(cat, revisionId, "REVISE_AND_RESUBMIT", "Move the road.")).toBe(
      "REVISE_AND_RESUBMIT",
    );
    expect(await decide(cat, revisionId, "APPROVED_AS_NOTED", "Sign the road.")).toBe("APPROVED_AS_NOTED");
    expect(await latestApproved()).toEqual({ number: 1 });
    expect(
      (await read(ann, revisionId, "decisions { nodes { decision isCurrent } }")).decisions.nodes,
    ).toEqual([
      { decision: "APPROVED", isCurrent: true },
      { decision: "REVISE_AND_RESUBMIT", isCurrent: false },
      { decision: "APPROVED_AS_NOTED", isCurrent: true },
    ]);
  });

  test("two approvals given at once both count", async () => {
    const { ann, bob, cat, revisionId } = await startReviewScene(api);
    await ask(ann, revisionId, [bob, cat]);
    const statuses = await Promise.all(
      [bob, cat].map((reviewer) => decide(reviewer, revisionId, "APPROVED")),
    );
    expect(statuses).toContain("APPROVED");
  });

  test("a decision binds to the hash, and does not carry even to an identical revision", async () => {
    const { ann, bob, designId, revisionId } = await startReviewScene(api);
    await ask(ann, revisionId, [bob]);
    await decide(bob, revisionId, "APPROVED");
    const next = await issue(ann, designId);
    const fields =
      "hash status isLatestApproved supersededBy { number } decisions { nodes { revisionHash } }";
    const [first, second] = [await read(ann, revisionId, fields), await read(ann, next, fields)];
    expect(first).toMatchObject({ isLatestApproved: true, supersededBy: { number: 2 } });
    expect(first.decisions.nodes).toEqual([{ revisionHash: first.hash }]);
    expect(second).toEqual({
      hash: first.hash,
      status: "ISSUED",
      isLatestApproved: false,
      supersededBy: null,
      decisions: { nodes: [] },
    });
    expect(await approval(bob, next)).toMatchObject({ code: "FORBIDDEN" });
  });

  test("takes a signed-in person who was asked and still has the role", async () => {
    const scene = await startReviewScene(api);
    const { ann, bob, cat, revisionId } = scene;
    await ask(ann, revisionId, [bob]);
    expect((await approval(cat, revisionId)).message).toContain("not been asked");
    expect((await approval(await tokenFor(api, bob, { access: "WRITE" }), revisionId)).message).toContain(
      "signed-in person",
    );
    await decide(bob, revisionId, "REJECTED", "No.");
    await removeFromTeam(api, scene, bob);
    expect((await approval(bob, revisionId)).code).toBe("NOT_FOUND");
    expect(await read(ann, revisionId, "status reviews { reviewer { name } }")).toEqual({
      status: "REJECTED",
      reviews: [{ reviewer: { name: "Bob" } }],
    });
  });
});

describe("no one approves their own work", () => {
  test("the issuer cannot approve, even as noted, but can object", async () => {
    const { ann, teamId, designId } = await startReviewScene(api);
    const dan = await join(api, ann, { teamId }, "DESIGNER", "Dan");
    const revisionId = await issue(dan, designId);
    await ask(ann, revisionId, [dan]);
    const refusal = await refusalOf(dan, "reviewSubmit", {
      revisionId,
      decision: "APPROVED_AS_NOTED",
      note: "Fine.",
    });
    expect(refusal).toMatchObject({ code: "FORBIDDEN", message: expect.stringContaining("You issued") });
    expect(await decide(dan, revisionId, "REJECTED")).toBe("REJECTED");
  });

  test("an edit, even by token, bars its author until someone else approves a revision that holds it", async () => {
    const { ann, bob, teamId, designId } = await startReviewScene(api);
    const dan = await join(api, ann, { teamId }, "DESIGNER", "Dan");
    await edit(await tokenFor(api, dan, { access: "WRITE" }), designId, moveRoad(8));
    const second = await issue(ann, designId);
    await edit(ann, designId, moveRoad(7));
    const third = await issue(ann, designId);
    await ask(ann, third, [dan]);
    expect((await approval(dan, third)).message).toContain("You edited the draft");
    expect(await read(ann, third, "authors { name } reviews { approvalBar }")).toEqual({
      authors: [{ name: "Ann" }, { name: "Dan" }],
      reviews: [{ approvalBar: "EDITED" }],
    });
    await ask(ann, second, [bob]);
    await decide(bob, second, "APPROVED");
    expect(await decide(dan, third, "APPROVED")).toBe("APPROVED");
  });

  test("whoever made the design is one of its editors", async () => {
    const { ann, teamId, designId } = await startReviewScene(api);
    const dan = await join(api, ann, { teamId }, "DESIGNER", "Dan");
    const revisionId = await issue(dan, designId);
    await ask(dan, revisionId, [ann]);
    expect((await approval(ann, revisionId)).code).toBe("FORBIDDEN");
  });

  test("an edit made after the revision was issued is not in it, and does not bar", async () => {
    const { ann, teamId, designId, revisionId } = await startReviewScene(api);
    const dan = await join(api, ann, { teamId }, "DESIGNER", "Dan");
    await edit(dan, designId, moveRoad(8));
    await ask(ann, revisionId, [dan]);
    expect(await decide(dan, revisionId, "APPROVED")).toBe("APPROVED");
  });
});

describe("approving despite something takes a written reason", () => {
  const withPipe = (changes) => ({ ...SITE, pipes: [{ ...SITE.pipes[0], ...changes }] });

  test.each([
    ["Failing check", withPipe({ newFill: { height: 40 } })],
    ["Not checked", withPipe({ strengthClass: undefined })],
    ["Open thread", SITE],
  ])("%s", async (kind, document) => {
    const { ann, bob, revisionId } = await startReviewScene(api, document);
    if (document === SITE) await startThread(bob, revisionId, { subject: { kind: "PIPE", id: "storm" } });
    await ask(ann, revisionId, [bob]);
    for (const note of [undefined, " \n", "\u200b", "..."]) {
      const refusal = await approval(bob, revisionId, note);
      expect(refusal).toMatchObject({
        code: "INVALID",
        field: "note",
        message: expect.stringContaining(kind),
      });
    }
    expect(await decide(bob, revisionId, "REVISE_AND_RESUBMIT")).toBe("REVISE_AND_RESUBMIT");
    await decide(bob, revisionId, "APPROVED", "The pipe is to be abandoned.");
    const { reviews } = await read(ann, revisionId, "reviews { currentDecision { note reservations } }");
    expect(reviews[0].currentDecision).toEqual({
      note: "The pipe is to be abandoned.",
      reservations: [expect.stringMatching(new RegExp(`^${kind}: .*Storm sewer`))],
    });
  });

  test("a thread counts from its own revision onward, until it is resolved", async () => {
    const { ann, bob, designId, revisionId } = await startReviewScene(api);
    const second = await issue(ann, designId);
    const threadId = await startThread(bob, second);
    const third = await issue(ann, designId);
    const counts = () =>
      Promise.all(
        [revisionId, second, third].map(
          async (id) => (await read(ann, id, "reservations")).reservations.length,
        ),
      );
    expect(await counts()).toEqual([0, 1, 1]);
    await ann.mutate("threadResolve", { threadId });
    expect(await counts()).toEqual([0, 0, 0]);
  });
});
