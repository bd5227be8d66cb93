import type { Page } from "@playwright/test";
import { expect, test } from "./harness/fixtures.ts";
import { expectAccessible } from "./harness/page-checks.ts";
import { issueRevision, SAMPLE_DESIGN, seedDesign, updateDraft } from "./harness/seed.ts";
import { button, chooseFromMenu } from "./harness/steps.ts";
import { Workspace } from "./harness/workspace.ts";

const DEEPER = { ...SAMPLE_DESIGN, excavation: { depth: 22 } };

/** A design with one revision, and a draft that has moved on from it. */
async function openIssued(newPerson, draft: object = DEEPER) {
  const person = await newPerson("Sample Designer");
  const { designId } = await seedDesign(person);
  const revisionId = await issueRevision(person, designId);
  await updateDraft(person, designId, draft);
  person.page.on("dialog", (leaving) => leaving.accept());
  return { person, page: person.page, revisionId, workspace: await Workspace.open(person, designId) };
}

function openTab(page: Page, name: string): Promise<void> {
  return page.getByRole("navigation", { name: "Design" }).getByRole("link", { name }).click();
}

/** Does `act` with each save of the draft, and lets every other request through. */
function onSave(page: Page, act): Promise<unknown> {
  return page.route("**/graphql", (route) =>
    route.request().postDataJSON().operationName === "SaveDraft" ? act(route) : route.continue(),
  );
}

test("issuing from another tab waits for a slow save, and repeats one that failed", async ({ newPerson }) => {
  const { page, workspace } = await openIssued(newPerson);
  const dialog = page.getByRole("dialog");
  const held = [];
  await onSave(page, (route) => held.push(route));
  await workspace.type("Storage", "Pressure", "1750");
  await openTab(page, "Revisions");
  await expect(page.getByRole("list", { name: "Revisions" })).toBeVisible();
  await button(page, "Issue revision").click();
  await expect(button(page, "Issue revision")).toHaveAttribute("aria-disabled", "true");
  await held[0].continue();
  await expect(dialog).toContainText("1,750 psf");
  await button(dialog, "Cancel").click();

  await onSave(page, (route) => route.abort());
  await openTab(page, "Draft");
  await workspace.type("Storage", "Pressure", "1900");
  await openTab(page, "Revisions");
  await expect(page.getByRole("list", { name: "Unsaved edits" })).toContainText("1,900 psf");
  await page.unrouteAll();
  await button(page, "Issue revision").click();
  await expect(dialog).toContainText("1,900 psf");
  await button(dialog, "Cancel").click();
  await expect(page.getByRole("list", { name: "Unsaved edits" })).toBeHidden();
});

test("edits that cannot be saved stop issuing and copying, and a restore discards them", async ({
  newPerson,
}) => {
  const { page, workspace, revisionId } = await openIssued(newPerson);
  const unsaved = page.getByRole("list", { name: "Unsaved edits" });
  await workspace.type("Haul road", "Ends at", "twenty");
  await workspace.type("Haul road", "Starts at", "7");
  await openTab(page, "Compare");
  await expect(unsaved).toContainText("7 ft");
  await expectAccessible(page);

  for (const act of [
    () => button(page, "Issue revision").click(),
    () => chooseFromMenu(page, "Design actions", "Copy to a new design"),
    () => chooseFromMenu(page, "Design actions", "Archive"),
  ]) {
    await page.reload();
    await act();
    await expect(page.getByText("Some inputs need fixing first.")).toBeVisible();
    await expect(page.getByRole("dialog")).toBeHidden();
  }

  await page.goto(`/revisions/${revisionId}`);
  await chooseFromMenu(page, "Revision actions", "Restore into the draft");
  await expect(unsaved).toContainText("7 ft");
  await expect(page.getByRole("group", { name: "Changes to the draft" })).toBeVisible();
  await button(page, "Restore").click();
  await expect(workspace.row("Haul road")).toContainText("9 to 21 ft");
  await workspace.expectSaved(SAMPLE_DESIGN);
});

test("a restore made elsewhere is not overlaid by older edits", async ({ newPerson }) => {
  const { person, page, workspace, revisionId } = await openIssued(newPerson);
  await onSave(page, (route) => route.abort());
  await workspace.type("Storage", "Pressure", "1750");
  await expect(workspace.saveState).toHaveText("Not saved yet");
  await page.goto("/");
  await page.unrouteAll();
  await person.mutate("draftRestore", { revisionId, baseVersion: 2 });

  await Workspace.open(person, workspace.designId);
  await expect(page.getByRole("list", { name: "Conflicts" })).toContainText("Revision 1 was restored");
  await button(page, /^Take theirs/).click();
  await expect(workspace.row("Storage")).toContainText("1,000 psf");
  await workspace.expectSaved(SAMPLE_DESIGN);
});

test("a change of kind says what it drops, and changing back returns it", async ({ newPerson }) => {
  const wall = { kind: "SOLDIER_PILE", spacing: 7, width: 2, section: { sectionModulus: 131 } };
  const { page, workspace } = await openIssued(newPerson, { ...SAMPLE_DESIGN, wall });
  const dropped = page.getByRole("list", { name: "Not carried over" });
  const section = workspace.inputs.getByRole("region", { name: "Wall" });
  await section.getByRole("heading").getByRole("button").click();
  await section.getByLabel("Kind").selectOption("SHEET_PILE");
  await expect(dropped).toContainText("Section modulus: 131");
  await expectAccessible(page);
  await workspace.expectSaved({ wall: { kind: "SHEET_PILE" } });
  await button(page, "Change back").click();
  await workspace.expectSaved({ wall });

  await (await workspace.field("Storage", "Kind")).selectOption("LINE");
  await expect(dropped).toContainText("Pressure: 1,000 psf");
  await expect(page.getByRole("list", { name: "Starting values to check" })).toContainText("Setback");
  await (await workspace.field("Storm sewer", "Kind")).selectOption("EMBANKMENT");
  await expect(dropped).toContainText("5 ft");
});

test("a half-written comment comes back on its own subject, and on no other", async ({ newPerson }) => {
  const { page, revisionId } = await openIssued(newPerson);
  const dialog = page.getByRole("dialog");
  const comment = dialog.getByLabel("Comment", { exact: true });
  await page.goto(`/revisions/${revisionId}`);
  await button(page, "New comment").click();
  await dialog.getByLabel("About").selectOption({ label: "A depth on the diagram" });
  await dialog.getByLabel("Depth (ft)").fill("8");
  await comment.fill("Is the kink here real?");

  await page.reload();
  await button(page, "Comment on Storage").first().click();
  await expect(comment).toHaveValue("");
  await page.keyboard.press("Escape");
  await button(page, "New comment").click();
  await expect(comment).toHaveValue("Is the kink here real?");
  await expect(dialog.getByLabel("Depth (ft)")).toHaveValue("8");
  await button(dialog, "Post comment").click();
  await expect(page.getByRole("article", { name: /^Thread on .*8 ft/ })).toContainText(
    "Is the kink here real?",
  );

  await button(page, "New comment").click();
  await expect(dialog.getByLabel("About")).toHaveValue("REVISION");
});
