import { expect, test } from "./harness/fixtures.ts";
import { expectAccessible } from "./harness/page-checks.ts";
import { issueRevision, SAMPLE_DESIGN, seedDesign } from "./harness/seed.ts";
import { Workspace } from "./harness/workspace.ts";

const base = { format: "shorebook.design/1", units: "US" };

/** Its anchor is so low that the cantilever before it bends the piles most. */
const ANCHORED = {
  ...base,
  excavation: { depth: 16 },
  soil: { layers: [{ thickness: 50, unitWeight: 120, frictionAngle: 34 }] },
  wall: { kind: "SOLDIER_PILE", spacing: 6, width: 2, embedment: 22, section: { sectionModulus: 150 } },
  supports: [{ id: "anchor", name: "Anchor", depth: 9, spacing: 12, inclination: 20, capacity: 150_000 }],
};

const CLOSE = {
  ...base,
  excavation: { depth: 20 },
  loads: [
    { id: "barrier", name: "Barrier", kind: "LINE", intensity: 900, setback: 2 },
    { id: "leg", name: "Outrigger", kind: "POINT", force: 48_000, setback: 3, station: 10, impact: 1.1 },
  ],
  loadCases: [{ id: "lift", name: "Lifting", loads: [{ id: "leg", factor: 1.2 }, { id: "barrier" }] }],
};

async function open(newPerson, document) {
  const owner = await newPerson("Sample Designer");
  const { designId } = await seedDesign(owner, document);
  return { owner, workspace: await Workspace.open(owner, designId) };
}

test("a support's loads and a check's badge each open their own working", async ({ newPerson }) => {
  const { owner, workspace } = await open(newPerson, ANCHORED);
  const { page } = workspace;
  const dialog = page.getByRole("dialog");
  const lastStep = dialog.getByRole("listitem").last();

  await page.getByRole("table", { name: "Checks" }).getByTitle("Verdict of Wall: bending").click();
  await expect(dialog).toContainText("Greatest moment");
  await expect(lastStep).toContainText("Utilization");
  await page.keyboard.press("Escape");
  await workspace.result("Verdict of Wall: shear").click();
  await expect(dialog).toContainText("Give the section's shear area.");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  const revisionId = await issueRevision(owner, workspace.designId);
  for (const address of [undefined, `/revisions/${revisionId}`]) {
    if (address) await page.goto(address);
    await page.getByRole("tab", { name: "Wall" }).click();
    await expect(workspace.result("Moment for the design")).toHaveText(
      await workspace.result("Moment, Stage 1").innerText(),
    );
    const numbers = page.getByRole("table", { name: "Support loads" }).getByRole("button");
    await expect(numbers).toHaveCount(5);
    for (const number of await numbers.all()) {
      const text = await number.innerText();
      await number.click();
      await expect(lastStep).toContainText(`${text} lb`);
      await page.keyboard.press("Escape");
    }
  }
});

test("a load too close to the cut is turned into a pad of the size given, in one edit", async ({
  newPerson,
}) => {
  const { workspace } = await open(newPerson, CLOSE);
  const { page } = workspace;
  const warnings = page.getByRole("list", { name: "Warnings" });
  const dialog = page.getByRole("dialog");
  const [width, length] = [dialog.getByLabel("Width"), dialog.getByLabel("Length")];
  const submit = dialog.getByRole("button", { name: /^Turn into/ });

  await warnings.getByRole("button", { name: "Turn into a pad" }).click();
  await expect(width).toHaveValue("");
  await expect(submit).toBeDisabled();
  await width.fill("8");
  await length.fill("48 in");
  await expect(dialog.getByRole("alert")).toContainText("would overhang the cut");
  await expect(submit).toBeDisabled();
  await width.fill("3");
  // 48,000 lb on 3 ft by 4 ft.
  await expect(dialog).toContainText("4,000 psf, from 1.5 ft to 4.5 ft");
  await expectAccessible(page);
  await submit.click();

  const pad = {
    id: "leg",
    name: "Outrigger",
    kind: "AREA",
    pressure: 4000,
    from: 1.5,
    to: 4.5,
    stationFrom: 8,
    stationTo: 12,
    impact: 1.1,
  };
  await workspace.expectSaved({ loads: [CLOSE.loads[0], pad], loadCases: CLOSE.loadCases });
  await expect(await workspace.field("Outrigger", "Pressure")).toBeFocused();
  await expect(warnings.getByRole("button", { name: "Turn into a pad" })).toHaveCount(0);
  await page.getByRole("button", { name: "Undo turn Outrigger into a pad" }).click();
  await workspace.expectSaved({ loads: CLOSE.loads });

  await workspace.row("Barrier").click();
  await workspace.inputs.getByRole("button", { name: "Turn into a strip" }).click();
  await width.fill("2");
  await width.press("Enter");
  await workspace.expectSaved({
    loads: [{ id: "barrier", kind: "STRIP", pressure: 450, from: 1, to: 3 }, CLOSE.loads[1]],
  });
});

test("a pipe that was never placed leads to its setback", async ({ newPerson }) => {
  const { workspace } = await open(newPerson, SAMPLE_DESIGN);
  const { page } = workspace;
  const offer = page.getByRole("button", { name: "Place the pipe" });
  await offer.click();
  await expect(workspace.inputs.getByLabel("Setback", { exact: true })).toBeFocused();
  await page.keyboard.type("15");
  await expect(offer).toHaveCount(0);

  await page.getByRole("tab", { name: "Pipes" }).click();
  const table = page.getByRole("table", { name: "Pipes" });
  await expect(table.getByTitle("Show the work: Verdict")).toHaveCount(2);
  await expect(table).toContainText("while filling");
});
