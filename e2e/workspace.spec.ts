import { readFile } from "node:fs/promises";
import { calculate, formatNumber, peakOf } from "../packages/calc/src/index.ts";
import { usualDesign } from "../packages/calc/src/internal.ts";
import { expect, PHONE, test } from "./harness/fixtures.ts";
import { expectAccessible, expectNoSidewaysScroll } from "./harness/page-checks.ts";
import { issueRevision, SAMPLE_DESIGN, seedDesign } from "./harness/seed.ts";
import { Workspace } from "./harness/workspace.ts";

async function openSample(newPerson, document: object = SAMPLE_DESIGN) {
  const designer = await newPerson("Sample Designer");
  return Workspace.open(designer, (await seedDesign(designer, document)).designId);
}

async function drag(page, target, right, down = 0) {
  const box = await target.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 4 });
}

const peakText = (design) => `${formatNumber(peakOf(calculate(design)).total)} psf`;

test("fields take what engineers type, and ask about what could mean two things", async ({ newPerson }) => {
  const workspace = await openSample(newPerson);
  const { page } = workspace;

  const start = await workspace.type("Haul road", "Starts at", `12'-6"`);
  await start.blur();
  await expect(start).toHaveValue("12.5");
  await workspace.type("Storage", "Starts at", "9.144 m");
  await workspace.type("Storage", "Pressure", "1.5 ksf");
  await workspace.expectSaved({ loads: [{ from: 12.5 }, { from: 30, pressure: 1500 }] });
  await expect(workspace.result("Peak pressure")).toHaveText(peakText(await workspace.stored()));

  await test.step("an ambiguous value is asked about", async () => {
    await workspace.inputs.getByRole("button", { name: "Add load" }).click();
    await page.getByRole("menuitem", { name: "Point" }).click();
    await expect(workspace.inputs.getByLabel("Name")).toBeFocused();
    const force = await workspace.type("Point 1", "Force", "20 tons");
    await expect(workspace.outOfDate).toBeVisible();
    await expect(workspace.saveState).toContainText("Not saved");
    await expectAccessible(page);
    await page
      .getByRole("group", { name: "Which do you mean?" })
      .getByRole("button", { name: "short tons" })
      .click();
    await expect(force).toHaveValue("40000");
    await expect(workspace.outOfDate).toBeHidden();
    await workspace.expectSaved({ loads: [{}, {}, { force: 40_000 }] });
  });

  await test.step("a wrong value keeps its text, under its message", async () => {
    const pressure = await workspace.type("Storage", "Pressure", "16 kip");
    await pressure.blur();
    await expect(pressure).toHaveAttribute("aria-invalid", "true");
    await workspace.row("Haul road").click();
    await workspace.outOfDate.getByRole("button", { name: "Go to the input" }).click();
    await expect(pressure).toBeFocused();
    await expect(pressure).toHaveValue("16 kip");
    await pressure.fill("1,250");

    const end = await workspace.type("Storage", "Ends at", "20");
    await expect(end).toHaveAccessibleDescription(/Storage ends at 20 ft but starts at 30 ft/);
    await expect(workspace.outOfDate).toBeVisible();
    await end.press("Escape");
    await workspace.expectSaved({ loads: [{}, { pressure: 1250, to: 60 }, {}] });
  });

  await test.step("a doubtful value gets a warning at its field", async () => {
    const weight = await workspace.type("Storm sewer", "Unit weight", "19");
    await expect(weight).toHaveAccessibleDescription(/kN\/m³/);
    await expect(workspace.outOfDate).toBeHidden();
  });
});

test("a load is dragged, stretched and nudged, and each move can be undone", async ({ newPerson }) => {
  const workspace = await openSample(newPerson);
  const { page } = workspace;
  const storage = workspace.figure("Storage");
  const peakBefore = peakText(SAMPLE_DESIGN);

  await storage.click();
  await expect(workspace.row("Storage")).toHaveAttribute("aria-expanded", "true");
  await expect(
    page.getByRole("group", { name: "Read-out" }).getByRole("button", { name: "Storage" }),
  ).toHaveAttribute("aria-pressed", "true");
  const edge = async (name) => (await page.locator(`[data-handle=${name}]`).boundingBox()).x;
  const pixelsPerFoot = ((await edge("to")) - (await edge("from"))) / 30;
  const [from, to] = [
    await workspace.field("Storage", "Starts at"),
    await workspace.field("Storage", "Ends at"),
  ];

  await drag(page, storage, -8 * pixelsPerFoot);
  await expect(from).toHaveValue("22");
  await expect(workspace.result("Peak pressure")).not.toHaveText(peakBefore);
  await page.mouse.up();
  await workspace.expectSaved({ loads: [{}, { from: 22, to: 52 }] });

  await drag(page, storage, 40);
  await expect(from).not.toHaveValue("22");
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(from).toHaveValue("22");

  await drag(page, page.locator("[data-handle=to]"), -30);
  await page.mouse.up();
  await expect(to).not.toHaveValue("52");
  await expect(from).toHaveValue("22");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(to).toHaveValue("52");

  await storage.press("ArrowRight");
  await storage.press("Shift+ArrowRight");
  await expect(from).toHaveValue("27.5");
  await page.getByRole("button", { name: "Undo move load" }).click();
  await page.getByRole("button", { name: "Undo move load" }).click();
  await expect(from).toHaveValue("30");
  await expect(workspace.result("Peak pressure")).toHaveText(peakBefore);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await workspace.expectSaved({ loads: [{}, { from: 22, to: 52 }] });
});

test("the diagram reads off values, and any result shows its work", async ({ newPerson }) => {
  const workspace = await openSample(newPerson);
  const { page } = workspace;
  const dialog = page.getByRole("dialog");

  const cursor = page.getByRole("slider", { name: "Depth to read off" });
  await cursor.press("End");
  await expect(page.getByRole("group", { name: "Read-out" })).toContainText("At 20 ft");
  // 8 ft of water at 62.4 pcf.
  await expect(workspace.result("Water")).toHaveText("499.2");

  // 2q/π (β − sin β cos 2α) for 300 psf from 9 to 21 ft, 20 ft down.
  const [near, far] = [Math.atan(9 / 20), Math.atan(21 / 20)];
  const road = formatNumber((600 / Math.PI) * (far - near - Math.sin(far - near) * Math.cos(near + far)));
  await expect(workspace.result("Haul road")).toHaveText(road);
  await workspace.result("Haul road").click();
  await expect(dialog).toHaveAccessibleName("Haul road at 20 ft");
  await expect(dialog.locator(".katex").first()).toBeVisible();
  await expect(dialog).toContainText(`${road} psf`);
  await expect(dialog).toContainText("Caltrans");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(workspace.result("Haul road")).toBeFocused();

  await page.getByRole("tab", { name: "Pipes" }).click();
  await expect(page.getByRole("figure", { name: "Load against fill height for Storm sewer" })).toBeVisible();
  const earthLoad = await workspace.result("Earth load of Storm sewer").innerText();
  await workspace.result("Earth load of Storm sewer").click();
  await expect(dialog.getByRole("listitem").last()).toContainText(`${earthLoad} lb/ft`);
});

test("a design is built from nothing, converted, and downloaded with its last keystroke", async ({
  newPerson,
}) => {
  const workspace = await openSample(newPerson, { format: "shorebook.design/1", units: "US" });
  const { page, inputs } = workspace;
  const add = (name) => inputs.getByRole("button", { name, exact: true }).click();

  await add("Excavation");
  await add("Add excavation");
  await expect(inputs.getByLabel("Depth of cut")).toBeFocused();
  await page.keyboard.type("10");
  await add("Add load");
  await page.getByRole("menuitem", { name: "HS20 truck" }).click();
  await expect(inputs.getByLabel("Name")).toBeFocused();
  await page.keyboard.type("Mixer");
  await add("Soil and water");
  await add("Add soil and water");
  await add("Wall");
  await add("Add soldier piles");
  await add("Add lagging");
  await expect(workspace.outOfDate).toContainText("2 inputs need fixing");
  const lagging = inputs.getByRole("group", { name: "Lagging" });
  await lagging.getByLabel("Thickness").fill("3.5");
  await lagging.getByLabel("Allowable bending").fill("1.5 ksi");
  await expect(page.getByRole("table", { name: "Checks" })).toContainText(/lagging/i);

  await page.getByRole("radio", { name: "SI" }).click();
  await expect(inputs.getByLabel("Depth of cut")).toHaveValue("3.048");
  await expect(workspace.result("Peak pressure")).toContainText("kPa");

  await workspace.type("Mixer", "Setback", "2.5");
  await page.getByRole("button", { name: "Download" }).click();
  const saving = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "Design file" }).click();
  expect(JSON.parse(await readFile(await (await saving).path(), "utf8"))).toMatchObject({
    units: "SI",
    loads: [{ name: "Mixer", kind: "TRUCK", setback: 2.5 }],
    wall: { lagging: { thickness: 88.9 } },
  });
});

test("an import changes nothing until its problems are settled and it is accepted", async ({ newPerson }) => {
  const workspace = await openSample(newPerson);
  const { page } = workspace;
  const dialog = page.getByRole("dialog");
  const choose = (text) =>
    dialog
      .getByLabel("Choose a file")
      .setInputFiles({ name: "loads.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  const sheet = (end) =>
    `Name;Type;Pressure (ksf);From (ft);Zebra\nRebar;Strip;1,25;4;${end}\n=1+1;Strip;0,5;10;14\n`;

  await page.getByRole("button", { name: "Import", exact: true }).click();
  const saving = page.waitForEvent("download");
  await dialog.getByRole("button", { name: "XLSX template" }).click();
  await dialog.getByLabel("Choose a file").setInputFiles(await (await saving).path());
  await expect(dialog.getByRole("table", { name: "Preview" })).toBeVisible();
  await expect(dialog.getByRole("list", { name: "Problems" })).toBeHidden();

  await dialog.getByRole("button", { name: "Start again" }).click();
  await choose(sheet("eight"));
  await expect(dialog.getByRole("list", { name: "Problems" })).toContainText("Column E");
  await dialog.getByLabel("Column E holds").selectOption("to");
  await expect(dialog.getByRole("list", { name: "Problems" })).toContainText("Row 2, column E");
  await expect(dialog.getByRole("button", { name: "Import", exact: true })).toBeDisabled();
  await expectAccessible(page);

  await dialog.getByRole("button", { name: "Start again" }).click();
  await choose(sheet("8"));
  await dialog.getByLabel("Column E holds").selectOption("to");
  await expect(dialog.getByRole("table", { name: "Preview" })).toContainText("Strip · 1,250 psf · 4 to 8 ft");
  expect(await workspace.stored()).toEqual(SAMPLE_DESIGN);
  await dialog.getByRole("button", { name: "Import 2 loads" }).click();
  await workspace.expectSaved({
    loads: [{}, {}, { name: "Rebar", pressure: 1250, from: 4, to: 8 }, { name: "=1+1" }],
  });

  await page.getByRole("button", { name: "Undo import 2 loads" }).click();
  await workspace.expectSaved({ loads: SAMPLE_DESIGN.loads });
});

test("the most fill that a pipe can take is found, and put into the design", async ({ newPerson }) => {
  const workspace = await openSample(newPerson);
  const { page } = workspace;
  await page.getByRole("button", { name: "Find a limit" }).click();
  await page.getByLabel("Question").selectOption({ label: "How much new fill can a pipe take?" });
  await page.getByRole("button", { name: "Find", exact: true }).click();
  await expect(page.getByRole("dialog")).toContainText("only if it lies clear of the design's loads");
  await page.getByRole("button", { name: /^Use / }).click();
  await expect(page.getByRole("table", { name: "Checks" })).toContainText("Nothing says where the pipe lies");
  await (await workspace.field("Storm sewer", "Clear of the loads")).check();
  await expect(workspace.result("Greatest utilization")).toHaveText("1.00");
  await expect(page.getByRole("table", { name: "Checks" })).toContainText("Pass");

  await page.goto("/tools/strip-table");
  await page.getByLabel("Strip pressure").fill("1 ksf");
  // At 45°, 2q/π (π/4 − 1/2).
  const row = page.getByRole("row").filter({ has: page.getByRole("rowheader", { name: "10", exact: true }) });
  await expect(row.getByRole("cell").nth(9)).toHaveText("181.7");
});

test("every view of a walled design is accessible, and its revision fits a phone", async ({ newPerson }) => {
  const designer = await newPerson("Sample Designer");
  const { designId } = await seedDesign(designer, usualDesign({ wall: true }));
  const { page } = await Workspace.open(designer, designId);
  const views = [
    ["Pressure", "Checks"],
    ["Surcharge", "Pressures"],
    ["Wall", "Wall"],
    ["Plan", "Pipes"],
    ["Pressure", "Inputs"],
  ];
  async function visit(check) {
    for (const [diagram, tab] of views) {
      await page.getByRole("radio", { name: diagram, exact: true }).click();
      await page.getByRole("tab", { name: tab, exact: true }).click();
      await check(page);
    }
  }

  await visit(expectAccessible);
  await expectNoSidewaysScroll(page);
  await page.getByRole("radio", { name: "Wall", exact: true }).click();
  const moment = page.getByRole("img", { name: "Moment diagram" }).locator("[data-series] path").first();
  const final = await moment.getAttribute("d");
  await page.getByLabel("Stage", { exact: true }).selectOption({ index: 0 });
  await expect(moment).not.toHaveAttribute("d", final);
  const section = page.getByRole("group", { name: "Cross-section" });
  await expect(section.getByRole("button", { name: "holding a cut 7 ft deep" })).toBeAttached();
  await expect(section.getByRole("button", { name: /anchor/ })).toHaveCount(0);

  await page.setViewportSize(PHONE.viewport);
  await page.goto(`/revisions/${await issueRevision(designer, designId)}`);
  await visit(expectNoSidewaysScroll);
});
