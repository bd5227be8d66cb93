import { expect, test } from "./harness/fixtures.ts";
import { expectAccessible } from "./harness/page-checks.ts";
import { join, SAMPLE_DESIGN, seedDesign } from "./harness/seed.ts";
import { button } from "./harness/steps.ts";
import { Workspace } from "./harness/workspace.ts";

const DESIGN = {
  ...SAMPLE_DESIGN,
  soil: {
    layers: [
      { name: "Fill", thickness: 6, unitWeight: 110, frictionAngle: 28 },
      { name: "Sand", thickness: 30, unitWeight: 120, frictionAngle: 32 },
    ],
  },
  loadCases: [{ id: "all", name: "Everything", loads: [{ id: "road" }, { id: "storage" }] }],
};

async function openBoth(newPerson): Promise<[Workspace, Workspace]> {
  const [designer, colleague] = [await newPerson("Sample Designer"), await newPerson("Sample Colleague")];
  const { teamId, designId } = await seedDesign(designer, DESIGN);
  await join(designer, colleague, { teamId }, "DESIGNER");
  return [await Workspace.open(designer, designId), await Workspace.open(colleague, designId)];
}

const depthOf = ({ inputs }: Workspace) => inputs.getByLabel("Depth of cut");
const choices = ({ page }: Workspace) => page.getByRole("list", { name: "Conflicts" });
const leaveField = ({ page }: Workspace) => page.getByRole("heading", { level: 1 }).click();

async function openSection({ inputs }: Workspace, name: string): Promise<void> {
  await inputs.getByRole("region", { name }).getByRole("heading").getByRole("button").click();
}

async function actOn({ page }: Workspace, item: string, action: string): Promise<void> {
  await button(page, `Actions for ${item}`).click();
  await page.getByRole("menuitem", { name: action }).click();
}

test("two people in one field see each other, and 12 and 8 never make 128", async ({ newPerson }) => {
  const [mine, theirs] = await openBoth(newPerson);
  await depthOf(mine).focus();
  await depthOf(theirs).focus();
  await expect(depthOf(mine)).toHaveAccessibleDescription(/Sample Colleague is here/);
  await expect(theirs.inputs.getByText("Sample Designer is here")).toBeVisible();

  await theirs.page.keyboard.type("12");
  await expect(button(choices(mine), "Take theirs: 12 ft")).toBeVisible();
  await expect(depthOf(mine)).toHaveValue("20");
  await mine.page.keyboard.type("8");
  await expect(depthOf(mine)).toHaveValue("8");
  await expect(mine.saveState).toHaveText("Not saved until you choose");
  await expectAccessible(mine.page);
  expect((await mine.stored()).excavation).toEqual({ depth: 12 });

  await mine.page.keyboard.press("Tab");
  await expect(button(choices(mine), "Keep mine: 8 ft")).toBeFocused();
  await mine.page.keyboard.press("Enter");
  await mine.expectSaved({ excavation: { depth: 8 } });
  await expect(depthOf(mine)).toBeFocused();

  await button(choices(theirs), "Take theirs: 8 ft").click();
  await expect(depthOf(theirs)).toBeFocused();
  await theirs.page.keyboard.type("9");
  await theirs.expectSaved({ excavation: { depth: 9 } });

  await expect(choices(mine)).toBeVisible();
  await leaveField(mine);
  await expect(depthOf(mine)).toHaveValue("9");
  await expect(mine.saveState).toHaveText("Saved");
  await expect(theirs.inputs.getByText("Sample Designer is here")).toBeHidden();
});

test("a name, a choice, a tick and the units wait for the cursor too", async ({ newPerson }) => {
  const [mine, theirs] = await openBoth(newPerson);
  const name = await mine.field("Storage", "Name");
  await name.focus();
  await theirs.type("Storage", "Pressure", "800");
  await theirs.type("Storage", "Name", "Yard");
  await expect(button(choices(mine), "Take theirs: “Yard”")).toBeVisible();
  await expect(name).toHaveValue("Storage");
  await expect(mine.row("Storage")).toContainText("800 psf");

  const bedding = await mine.field("Storm sewer", "Bedding");
  await bedding.focus();
  await (await theirs.field("Storm sewer", "Bedding")).selectOption("CLASS_C");
  await expect(choices(mine)).toContainText("Storm sewer: bedding");
  await expect(bedding).toHaveValue("CLASS_B");

  await Promise.all([openSection(mine, "Load cases"), openSection(theirs, "Load cases")]);
  const tick = await mine.field("Everything", "Haul road");
  await tick.focus();
  await (await theirs.field("Everything", "Haul road")).uncheck();
  await expect(choices(mine)).toContainText("Everything, Haul road");
  await expect(tick).toBeChecked();

  await depthOf(mine).focus();
  await expect(tick).not.toBeChecked();
  await theirs.page.getByRole("radio", { name: "SI" }).click();
  await expect(button(choices(mine), "Take theirs: SI units")).toBeVisible();
  await mine.page.keyboard.type("10");
  await leaveField(mine);
  await mine.expectSaved({ units: "SI", excavation: { depth: 3.048 }, pipes: [{ bedding: "CLASS_C" }] });
});

test("a load that is removed stays for the person who is in it, typing or dragging", async ({
  newPerson,
}) => {
  const [mine, theirs] = await openBoth(newPerson);
  const pressure = await mine.type("Storage", "Pressure", "80");
  await expect(theirs.row("Storage")).toContainText("80 psf");
  await expect(theirs.row("Storage").getByTitle("Sample Designer is working in this")).toBeVisible();
  await actOn(theirs, "Storage", "Remove");
  await expect(button(choices(mine), "Take theirs: removed")).toBeVisible();
  await mine.page.keyboard.type("0");
  await expect(pressure).toHaveValue("800");
  await button(choices(mine), /^Keep mine/).click();
  await mine.expectSaved({ loads: [{}, { pressure: 800 }], loadCases: DESIGN.loadCases });

  const { x, y, width, height } = await mine.figure("Haul road").boundingBox();
  await mine.page.mouse.move(x + width / 2, y + height / 2);
  await mine.page.mouse.down();
  await actOn(theirs, "Haul road", "Remove");
  await expect(mine.saveState).toHaveText("Not saved until you choose");
  await mine.page.mouse.move(x + width / 2 + 30, y + height / 2, { steps: 3 });
  await mine.page.mouse.up();
  await button(choices(mine), "Take theirs: removed").click();
  await mine.expectSaved({ loads: [{ id: "storage" }] });
  await expect(mine.row("Haul road")).toBeHidden();
});

test("a wall stays for the person in it, and the units for the person in a dialog", async ({ newPerson }) => {
  const [mine, theirs] = await openBoth(newPerson);
  await Promise.all([openSection(mine, "Wall"), openSection(theirs, "Wall")]);
  await button(mine.inputs, "Add sheet piles").click();
  const embedment = mine.page.getByRole("textbox", { name: "Embedment", exact: true, includeHidden: true });
  await embedment.fill("14");
  await expect(theirs.inputs.getByLabel("Embedment", { exact: true })).toHaveValue("14");
  await button(theirs.page, "Remove wall").click();
  await button(choices(mine), /^Keep mine: Sheet piles/).click();
  await mine.expectSaved({ wall: { embedment: 14 } });

  await button(mine.page, "Find a limit").click();
  await theirs.page.getByRole("radio", { name: "SI" }).click();
  await expect(mine.page.getByText("Not saved until you choose")).toBeVisible();
  await expect(embedment).toHaveValue("14");
  await mine.page.keyboard.press("Escape");
  await expect(embedment).toHaveValue("4.2672");
});

test("typing stays in its layer when the layers move", async ({ newPerson }) => {
  const [mine, theirs] = await openBoth(newPerson);
  await Promise.all([openSection(mine, "Soil"), openSection(theirs, "Soil")]);
  await mine.type("Sand", "Thickness", "32'");
  await expect(theirs.row("Sand")).toContainText("32 ft");
  await actOn(theirs, "Sand", "Move up");
  await expect(
    mine.inputs
      .getByRole("list", { name: /layers/i })
      .getByRole("listitem")
      .first(),
  ).toContainText("Sand");
  await mine.page.keyboard.type("-6");
  await actOn(theirs, "Fill", "Remove");
  await expect(mine.row("Fill")).toBeHidden();
  await mine.page.keyboard.type('"');
  await mine.expectSaved({ soil: { layers: [{ name: "Sand", thickness: 32.5 }] } });
});

test("a settled conflict is not asked again after another save", async ({ newPerson }) => {
  const [mine, theirs] = await openBoth(newPerson);
  await mine.page.context().setOffline(true);
  for (const [workspace, from, to] of [
    [mine, "6", "24"],
    [theirs, "4", "18"],
  ] as const) {
    await workspace.type("Haul road", "Starts at", from);
    await workspace.type("Haul road", "Ends at", to);
    await leaveField(workspace);
  }
  await theirs.expectSaved({ loads: [{ from: 4, to: 18 }, {}] });
  await mine.page.context().setOffline(false);

  await button(choices(mine), "Keep mine: 6 ft").click();
  await theirs.type("Storage", "Pressure", "800");
  await expect(mine.row("Storage")).toContainText("800 psf");
  await expect(choices(mine).getByRole("listitem")).toHaveText([/ends at/]);
  await button(choices(mine), "Take theirs: 18 ft").click();
  await mine.expectSaved({ loads: [{ from: 6, to: 18 }, { pressure: 800 }] });
});
