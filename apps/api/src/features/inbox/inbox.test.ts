import { expect, onTestFinished, test } from "vitest";
import { create, issue, startDesign, startProject, tokenFor } from "../../testing/fixtures.ts";
import { ask, decide, removeFromTeam, startReviewScene, startThread } from "../../testing/review-scene.ts";
import { useTestApi } from "../../testing/test-api.ts";

const api = useTestApi();

const INBOX = `query ($first: Int, $after: String) { viewer { inbox(first: $first, after: $after) {
  nodes { kind from { name } revision { number } dueOn } pageInfo { endCursor } } } }`;

async function inboxOf(client) {
  const { nodes } = (await client.query(INBOX)).viewer.inbox;
  return nodes.map(({ kind, from, revision }) => `${kind} ${from.name} ${revision.number}`);
}

/** Stands in for the queue, whose own tests carry a letter to an SMTP server. */
function collectMail() {
  const { mail } = api.services;
  const letters = [];
  api.services.mail = { ...mail, enabled: true, enqueue: async (_tx, letter) => void letters.push(letter) };
  onTestFinished(() => void (api.services.mail = mail));
  return letters;
}

test("a review goes to the reviewer, comes back to the designer, and clears with the next revision", async () => {
  const { ann, bob, cat, designId, revisionId } = await startReviewScene(api);
  await ask(ann, revisionId, [bob, cat]);
  expect(await inboxOf(bob)).toEqual(["REVIEW_REQUESTED Ann 1"]);
  await decide(bob, revisionId, "REVISE_AND_RESUBMIT", "Move the road.");
  expect([await inboxOf(ann), await inboxOf(bob)]).toEqual([["REVISION_RETURNED Bob 1"], []]);
  await ask(ann, await issue(ann, designId), [cat]);
  expect([await inboxOf(ann), await inboxOf(cat)]).toEqual([[], ["REVIEW_REQUESTED Ann 2"]]);
});

test("requests are listed by due date, across pages", async () => {
  const { ann, bob, projectId } = await startReviewScene(api);
  for (const dueOn of [undefined, "2099-06-01", "2099-05-01"]) {
    await ask(ann, await issue(ann, await startDesign(ann, projectId)), [bob], dueOn);
  }
  const first = (await bob.query(INBOX, { first: 2 })).viewer.inbox;
  const rest = (await bob.query(INBOX, { after: first.pageInfo.endCursor })).viewer.inbox;
  expect([...first.nodes, ...rest.nodes].map(({ dueOn }) => dueOn)).toEqual([
    "2099-05-01",
    "2099-06-01",
    null,
  ]);
});

test("a mention waits until it is answered or dismissed, and a thread until one has the last word", async () => {
  const { ann, bob, cat, revisionId } = await startReviewScene(api);
  const threadId = await startThread(bob, revisionId, { mentionIds: [cat.id, bob.id] });
  const inboxes = () => Promise.all([ann, bob, cat].map(inboxOf));
  expect(await inboxes()).toEqual([["REPLY_AWAITED Bob 1"], [], ["MENTIONED Bob 1"]]);
  const commentId = await create(
    cat,
    "commentAdd",
    { threadId, body: "Ask Ann.", mentionIds: [ann.id] },
    "comment",
  );
  expect(await inboxes()).toEqual([["MENTIONED Cat 1"], ["REPLY_AWAITED Cat 1"], []]);
  await bob.mutate("threadResolve", { threadId });
  await ann.mutate("mentionDismiss", { commentId });
  expect(await inboxes()).toEqual([[], [], []]);
});

test("holds nothing archived, and nothing that the caller may not see", async () => {
  const scene = await startReviewScene(api);
  const { ann, bob, cat, designId, revisionId } = scene;
  await ask(ann, revisionId, [bob, cat]);
  const elsewhere = await tokenFor(api, bob, {
    access: "READ",
    projectId: (await startProject(bob)).projectId,
  });
  await removeFromTeam(api, scene, cat);
  expect([await inboxOf(elsewhere), await inboxOf(cat)]).toEqual([[], []]);
  await ann.mutate("designArchive", { designId });
  expect(await inboxOf(bob)).toEqual([]);
});

test("mail tells of a request, a decision and a mention, once each, with a link", async () => {
  const { ann, bob, cat, revisionId } = await startReviewScene(api);
  const letters = collectMail();
  await ask(ann, revisionId, [bob], "2099-05-01");
  await decide(bob, revisionId, "REJECTED", "The road is too close.");
  const threadId = await startThread(bob, revisionId, { body: "See this.", mentionIds: [bob.id, cat.id] });
  const link = `https://shorebook.example.com/revisions/${revisionId}`;
  expect(letters).toEqual([
    {
      to: `${bob.id}@example.com`,
      subject: "[Harbour Street] Review requested: revision 1 of North wall",
      text: `Ann asks you to review revision 1 of North wall, by 2099-05-01.\n\nFor review\n\nIts verdict is Pass: 1 passing.\n\n${link}`,
    },
    {
      to: `${ann.id}@example.com`,
      subject: "[Harbour Street] Bob's decision on revision 1 of North wall: Rejected",
      text: expect.stringContaining("The road is too close."),
    },
    {
      to: `${cat.id}@example.com`,
      subject: "[Harbour Street] Bob mentioned you on North wall",
      text: expect.stringContaining(`See this.\n\n${link}#${threadId}`),
    },
  ]);
});

test("no mail goes to someone who has lost access", async () => {
  const scene = await startReviewScene(api);
  const { ann, bob, cat, teamId, revisionId } = scene;
  await api.prisma.membership.updateMany({ where: { teamId, userId: cat.id }, data: { role: "DESIGNER" } });
  await ask(cat, revisionId, [bob]);
  await removeFromTeam(api, scene, cat);
  const letters = collectMail();
  await decide(bob, revisionId, "APPROVED");
  expect(letters.map(({ to }) => to)).toEqual([`${ann.id}@example.com`]);
});
