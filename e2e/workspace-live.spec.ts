import { expect, test } from "./harness/fixtures.ts";
import { expectAccessible } from "./harness/page-checks.ts";
import { PASSWORD } from "./harness/person.ts";
import { join, SAMPLE_DESIGN, seedDesign, updateDraft } from "./harness/seed.ts";
import { Workspace } from "./harness/workspace.ts";

async function openTogether(newPerson, role: "DESIGNER" | "VIEWER" = "DESIGNER") {
  const [designer, colleague] = [await newPerson("Sample Designer"), await newPerson("Sample Colleague")];
  const { teamId, designId } = await seedDesign(designer);
  await join(designer, colleague, { teamId }, role);
  return { mine: await Workspace.open(designer, designId), colleague, designId };
}

test("two people edit at once, and settle a conflict", async ({ newPerson }) => {
  const { mine, colleague, designId } = await openTogether(newPerson);
  const theirs = await Workspace.open(colleague, designId);
  await expect(mine.page.getByLabel(/Sample Colleague/)).toBeVisible();

  await Promise.all([mine.type("Haul road", "Starts at", "6"), theirs.type("Storage", "Pressure", "800")]);
  await expect(mine.row("Storage")).toContainText("800 psf");
  await expect(theirs.row("Haul road")).toContainText("6 to 21 ft");

  // Without its connection, one page cannot hear of the other's edit before making its own.
  await mine.page.context().setOffline(true);
  const end = await mine.type("Haul road", "Ends at", "24");
  await (await theirs.type("Haul road", "Ends at", "18")).blur();
  await theirs.expectSaved({ loads: [{ to: 18 }, {}] });
  await mine.page.context().setOffline(false);

  const conflicts = mine.page.getByRole("list", { name: "Conflicts" });
  await expect(conflicts.getByRole("button", { name: "Take theirs: 18 ft" })).toBeVisible();
  await expect(end).toHaveValue("24");
  await expectAccessible(mine.page);
  expect((await mine.stored()).loads[0]).toMatchObject({ to: 18 });

  await conflicts.getByRole("button", { name: "Keep mine: 24 ft" }).click();
  await expect(theirs.row("Haul road")).toContainText("6 to 24 ft");
  await mine.expectSaved({ loads: [{ from: 6, to: 24 }, { pressure: 800 }] });
});

test("typed work outlasts a dropped connection and a reload", async ({ newPerson }) => {
  const { mine, colleague, designId } = await openTogether(newPerson);
  const { page } = mine;
  page.on("dialog", (leaving) => leaving.accept());

  await page.context().setOffline(true);
  const peak = await mine.result("Peak pressure").innerText();
  await mine.type("Storage", "Pressure", "2 ksf");
  await expect(mine.result("Peak pressure")).not.toHaveText(peak);
  await expect(page.getByText("Your edits are kept in this browser")).toBeVisible();
  await updateDraft(colleague, designId, { ...SAMPLE_DESIGN, excavation: { depth: 22 } });
  await page.context().setOffline(false);
  await expect(mine.inputs.getByLabel("Depth of cut")).toHaveValue("22");
  await mine.expectSaved({ excavation: { depth: 22 }, loads: [{}, { pressure: 2000 }] });

  await mine.type("Haul road", "Ends at", "twenty");
  await mine.type("Haul road", "Starts at", "7");
  await page.reload();
  await expect(await mine.field("Haul road", "Starts at")).toHaveValue("7");
  await expect(await mine.field("Haul road", "Ends at")).toHaveValue("twenty");
  await mine.type("Haul road", "Ends at", "20");
  await mine.expectSaved({ loads: [{ from: 7, to: 20 }, {}] });
});

test("typed work outlasts an expired sign-in", async ({ newPerson }) => {
  const { mine } = await openTogether(newPerson);
  const { page } = mine;
  await page.context().clearCookies();
  await mine.type("Haul road", "Starts at", "5");

  const dialog = page.getByRole("dialog", { name: "Sign in again" });
  await dialog.getByLabel("Password").fill(PASSWORD);
  await dialog.getByRole("button", { name: "Sign in" }).click();
  await expect(dialog).toBeHidden();
  await mine.expectSaved({ loads: [{ from: 5 }, {}] });
});

test("a viewer watches the draft change, and cannot edit it", async ({ newPerson }) => {
  const { mine, colleague, designId } = await openTogether(newPerson, "VIEWER");
  await colleague.page.goto(`/designs/${designId}`);
  const peak = colleague.page.getByTitle("Show the work: Peak pressure");
  const before = await peak.innerText();

  await mine.type("Storage", "Pressure", "3000");
  await expect(peak).not.toHaveText(before);
  await expect(peak).toHaveText(await mine.result("Peak pressure").innerText());
  await expect(colleague.page.getByRole("region", { name: "Inputs" })).toHaveCount(0);
});
