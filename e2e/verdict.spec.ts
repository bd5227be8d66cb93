import { expect, test } from "./harness/fixtures.ts";
import { expectAccessible } from "./harness/page-checks.ts";
import { issueRevision, join, SAMPLE_DESIGN, seedDesign, updateDraft } from "./harness/seed.ts";
import { button } from "./harness/steps.ts";
import { Workspace } from "./harness/workspace.ts";

/**
 * Ka = 1/3 and Kp = 3. The 10 ft cantilever before the strut bends by 15 × 10³ and needs 1.2 × 10/(∛9 − 1) of
 * embedment, which is 7.11 ft below the final cut. Embedment and bending pass; three checks lack their inputs.
 */
const UNFINISHED = {
  format: "shorebook.design/1",
  units: "US",
  excavation: { depth: 14 },
  surcharge: { minimum: "NONE" },
  soil: { layers: [{ thickness: 100, unitWeight: 120, frictionAngle: 30 }] },
  wall: { kind: "SHEET_PILE", safetyFactor: 1, embedment: 10, section: { sectionModulus: 30 } },
  supports: [{ id: "strut", name: "Strut", depth: 8 }],
};

const PASSING = {
  format: "shorebook.design/1",
  units: "US",
  pipes: [{ ...SAMPLE_DESIGN.pipes[0], strengthClass: "V" }],
};

test("a design with unmade checks is Incomplete, from its headline to its approval", async ({
  newPerson,
}) => {
  const [designer, reviewer] = [await newPerson("Sample Designer"), await newPerson("Sample Reviewer")];
  const { projectId, designId } = await seedDesign(designer, PASSING);
  await join(designer, reviewer, { projectId }, "REVIEWER");
  await issueRevision(designer, designId);
  await updateDraft(designer, designId, UNFINISHED);
  const { page } = await Workspace.open(designer, designId);

  const summary = page.getByLabel("Summary");
  await expect(summary).toContainText(/7\.11 ft.*15,000 lb·ft\/ft.*3 not checked, 2 passing/);
  await expect(summary.getByText("Pass", { exact: true })).toHaveCount(0);
  await button(summary, "Incomplete").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText([
    /Wall: shear.*shear area/,
    /Wall: deflection.*moment of inertia/,
    /Strut: support load.*capacity/,
  ]);
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await button(page, "Issue revision").click();
  await expect(page.getByRole("dialog")).toContainText("The draft's verdict is Incomplete");
  await expect(page.getByLabel("Verdicts")).toHaveText(/Revision 1Pass.*DraftIncomplete/);
  await button(page, "Issue revision 2").click();
  await page.waitForURL(/\/revisions\/revision_/);
  const revisionId = page.url().split("/").at(-1);
  await designer.mutate("reviewRequest", { revisionId, reviewerIds: [reviewer.id] });

  await page.goto(`/projects/${projectId}`);
  await expect(page.getByRole("list", { name: "Designs" })).toContainText("Incomplete 3 not checked");
  await page.goto(`/designs/${designId}/revisions`);
  await expect(page.getByRole("list", { name: "Revisions" })).toContainText(/Incomplete.*Pass up to/);

  await reviewer.page.goto("/");
  await expect(reviewer.page.getByRole("list", { name: "Projects" })).toContainText("Incomplete: 1 design");
  await expect(reviewer.page.getByRole("list", { name: "Waiting for you" })).toContainText("Incomplete");
  await reviewer.mutate("reviewSubmit", { revisionId, decision: "APPROVED", note: "Checked by hand." });
  await reviewer.page.goto(`/revisions/${revisionId}`);
  await expect(reviewer.page.getByText("It was approved although its verdict is Incomplete.")).toBeVisible();
});

/** The API's side is tested on revisions of another engine. Here its answers are made to read as one's would. */
async function answerAsOlderEngine(page) {
  await page.route("**/graphql", async (route) => {
    const response = await route.fetch();
    const json = await response.json();
    const revision = json.data?.revision ?? json.data?.sharedRevision ?? {};
    if ("engine" in revision) revision.engine = "0.9.0";
    if ("recalculation" in revision) {
      const differences = ["Verdict: Pass → Fail"];
      revision.recalculation = { __typename: "Recalculation", engine: "9.0.0", verdict: "FAIL", differences };
    }
    await route.fulfill({ response, json });
  });
}

test("an older engine's revision tells every reader when today's gives another verdict", async ({
  newPerson,
  newVisitor,
}) => {
  const designer = await newPerson("Sample Designer");
  const revisionId = await issueRevision(designer, (await seedDesign(designer, PASSING)).designId);
  const { url } = await designer.mutate("shareLinkCreate", { revisionId }, "url");
  for (const [page, address] of [
    [designer.page, `/revisions/${revisionId}`],
    [await newVisitor(), url],
  ]) {
    await answerAsOlderEngine(page);
    await page.goto(address);
    await expect(page.getByRole("main").getByRole("alert")).toContainText(
      /gives another verdict: Fail, not Pass.*engine 0\.9\.0 stored.*Verdict: Pass → Fail/,
    );
    await expect(page.getByLabel("Summary")).toContainText("1 passing");
    await expectAccessible(page);
    await page.unrouteAll({ behavior: "wait" });
  }
});
