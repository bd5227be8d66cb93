import { createPublicKey } from "node:crypto";
import { text } from "node:stream/consumers";
import { verifyExport } from "@shorebook/audit";
import { describe, expect, test } from "vitest";
import { create, draftOf, edit, issue, join } from "../../testing/fixtures.ts";
import { ask, decide, startReviewScene, startThread } from "../../testing/review-scene.ts";
import { useTestApi } from "../../testing/test-api.ts";
import { exportProject } from "./export-project.ts";

const api = useTestApi();

async function verification(client, id) {
  const source =
    "query ($id: ID!) { project(id: $id) { auditVerification { intact eventCount problem { code sequence } } } }";
  return (await client.query(source, { id })).project.auditVerification;
}

async function verifyOffline(projectId) {
  const { signingKey } = await api.anonymous.query("{ signingKey { pem } }");
  return verifyExport(await text(exportProject(api.services, projectId)), createPublicKey(signingKey.pem));
}

/** Events: 1 project, 2 design, 3 revision, 4 request, 5 rejection, 6 edit. */
async function rejectedRevision() {
  const scene = await startReviewScene(api);
  await ask(scene.ann, scene.revisionId, [scene.bob]);
  await decide(scene.bob, scene.revisionId, "REJECTED", "Too close.");
  await edit(scene.ann, scene.designId, (document) => (document.loads[0].from = 12));
  return scene;
}

describe("the database refuses", () => {
  const run = (sql) => api.prisma.$executeRawUnsafe(sql);

  test.each([
    ["AuditEvent", "type"],
    ["FeedEntry", "position"],
    ["Revision", "message"],
    ["RevisionContent", "text"],
    ["RevisionCheck", "status"],
    ["DraftVersion", "document"],
    ["ReviewDecision", "note"],
    ["CommentEdit", "body"],
  ])("to update, delete or empty %s", async (table, column) => {
    for (const sql of [
      `UPDATE "${table}" SET ${column} = ${column}`,
      `DELETE FROM "${table}"`,
      `TRUNCATE "${table}" CASCADE`,
    ]) {
      await expect(run(sql)).rejects.toThrow("permanent");
    }
  });

  test.each(["AuditTrail", "Team", "Project", "Design", "CommentThread", "Comment"])(
    "to erase a %s",
    async (table) => {
      await expect(run(`DELETE FROM "${table}"`)).rejects.toThrow("permanent");
    },
  );

  test("to move a trail's end back", async () => {
    const { projectId } = await startReviewScene(api);
    await expect(run(`UPDATE "AuditTrail" SET length = 1 WHERE id = '${projectId}'`)).rejects.toThrow(
      "permanent",
    );
  });
});

describe("with the database's guards switched off, the server and the export both show", () => {
  const GUARDED = ["AuditEvent", "FeedEntry", "Revision", "RevisionContent", "ReviewDecision"];
  const event = (sequence) => `"trailId" = PROJECT AND sequence = ${sequence}`;
  const removal = (sequence) => [
    `DELETE FROM "FeedEntry" WHERE "eventId" IN (SELECT id FROM "AuditEvent" WHERE ${event(sequence)})`,
    `DELETE FROM "AuditEvent" WHERE ${event(sequence)}`,
  ];
  const renumber = (from, to) => `UPDATE "AuditEvent" SET sequence = ${to} WHERE ${event(from)}`;
  const deepen = `UPDATE "RevisionContent" SET text = replace(text, '"depth":20}', '"depth":25}') WHERE "revisionId" = REVISION`;

  test.each([
    [
      "an edited event",
      [`UPDATE "AuditEvent" SET data = replace(data, 'Too close', 'Fine') WHERE ${event(5)}`],
      "EVENT_ALTERED",
      5,
    ],
    ["another actor", [`UPDATE "AuditEvent" SET "actorName" = 'Cat' WHERE ${event(2)}`], "EVENT_ALTERED", 2],
    ["unreadable data", [`UPDATE "AuditEvent" SET data = '{' WHERE ${event(2)}`], "EVENT_ALTERED", 2],
    ["a removed event", removal(4), "EVENT_OUT_OF_PLACE", 4],
    ["reordered events", [renumber(4, 99), renumber(5, 4), renumber(99, 5)], "EVENT_ALTERED", 4],
    ["a cut-off trail", removal(6), "TRAIL_CUT_OFF", 6],
    ["an altered revision", [deepen], "REVISION_ALTERED", 3],
    [
      "an altered revision with a hash to match",
      [
        deepen,
        `UPDATE "Revision" SET hash = encode(sha256(convert_to(text, 'UTF8')), 'hex')
          FROM "RevisionContent" WHERE "revisionId" = id AND id = REVISION`,
      ],
      "REVISION_ALTERED",
      3,
    ],
    [
      "an altered status",
      [`UPDATE "RevisionState" SET status = 'APPROVED' WHERE "revisionId" = REVISION`],
      "REVISION_ALTERED",
      5,
    ],
    [
      "an altered decision",
      [`UPDATE "ReviewDecision" SET decision = 'APPROVED' WHERE "revisionId" = REVISION`],
      "DECISION_ALTERED",
      5,
    ],
    [
      "a removed decision",
      [`DELETE FROM "ReviewDecision" WHERE "revisionId" = REVISION`],
      "DECISION_MISSING",
      5,
    ],
  ])("%s", async (_name, statements, code, sequence) => {
    const { ann, projectId, revisionId } = await rejectedRevision();
    expect(await verification(ann, projectId)).toEqual({ intact: true, eventCount: 6, problem: null });
    await api.prisma.$transaction(async (tx) => {
      const guards = (action) => GUARDED.map((table) => `ALTER TABLE "${table}" ${action} TRIGGER permanent`);
      for (const sql of [
        ...guards("DISABLE"),
        ...statements,
        "SET CONSTRAINTS ALL IMMEDIATE",
        ...guards("ENABLE ALWAYS"),
      ]) {
        await tx.$executeRawUnsafe(
          sql.replace(/\bPROJECT\b/, `'${projectId}'`).replace(/\bREVISION\b/, `'${revisionId}'`),
        );
      }
    });
    expect(await verification(ann, projectId)).toMatchObject({ intact: false, problem: { code, sequence } });
    expect(await verifyOffline(projectId)).toMatchObject({ intact: false, problem: { code, sequence } });
  });
});

test("an export with every kind of review record verifies against the served key", async () => {
  const { ann, bob, cat, projectId, designId, revisionId } = await rejectedRevision();
  await decide(bob, revisionId, "REJECTED", "Still too close. \u2028 é 🚧");
  const second = await issue(ann, designId, "");
  const threadId = await startThread(bob, second);
  const commentId = await create(ann, "commentAdd", { threadId, body: "Yes." }, "comment");
  await ann.mutate("commentEdit", { commentId, body: "Yes, it is." });
  await ask(ann, second, [bob, cat]);
  await decide(bob, second, "APPROVED", "Answered.");
  await ann.mutate("reviewRequestWithdraw", { revisionId: second, reviewerId: cat.id });
  expect(await verifyOffline(projectId)).toMatchObject({
    intact: true,
    signerConfirmed: true,
    decisions: 3,
    revisions: [
      { status: "REJECTED", difference: null },
      { status: "APPROVED", difference: null },
    ],
  });
});

test("20 concurrent writers leave gapless revision numbers and one unbroken chain", async () => {
  const { ann, teamId, projectId, designId, revisionId } = await startReviewScene(api);
  const writers = [];
  while (writers.length < 20) writers.push(await join(api, ann, { teamId }, "DESIGNER"));
  await Promise.all(
    writers.map((writer, index) =>
      edit(writer, designId, (document) =>
        document.loads.push({ id: `line${index}`, kind: "LINE", intensity: 100, setback: 5 }),
      ),
    ),
  );
  const { version: draftVersion, document } = await draftOf(ann, designId);
  expect(document.loads).toHaveLength(22);

  const writing = writers.map(async (writer) => {
    await writer.mutate("revisionCreate", { designId, draftVersion });
    await startThread(writer, revisionId);
  });
  const midway = Promise.race(writing).then(() => verifyOffline(projectId));
  await Promise.all(writing);
  expect(await midway).toMatchObject({ intact: true });

  const revisions = await api.prisma.revision.findMany({ where: { designId }, orderBy: { number: "asc" } });
  expect(revisions.map(({ number }) => number)).toEqual(Array.from({ length: 21 }, (_, index) => index + 1));
  const events = await api.prisma.auditEvent.findMany({
    where: { trailId: projectId },
    orderBy: { sequence: "asc" },
  });
  expect(events.slice(1).map(({ previousHash }) => previousHash)).toEqual(
    events.slice(0, -1).map(({ hash }) => hash),
  );
  expect(await verification(ann, projectId)).toEqual({ intact: true, eventCount: 63, problem: null });
});
