import { expect, test } from "./harness/fixtures.ts";
import { button, chooseFromMenu, signUp, signUpAndStartDesign, takeSecret, title } from "./harness/steps.ts";

/** Caltrans Trenching and Shoring Manual, Appendix C: storage and haul road together, psf by depth in feet. */
const PUBLISHED = { 0: 72, 5: 193.03, 10: 283.47, 15: 316.29, 20: 322.32 };
/** Surcharge loads on concrete pipe, Example 1(c), in lb/ft. The source reads its coefficient off a chart. */
const PUBLISHED_EARTH_LOAD = 7260;
/** By hand: (7,268 earth + 441 fluid) / (1.9 × 3 ft) = 1,352 lb/ft/ft, against 2,000 for class IV. */
const UTILIZATION = "0.68";

async function addLoad(page, kind, name, fields) {
  await chooseFromMenu(page, "Add load", kind);
  await page.getByRole("region", { name: "Loads" }).getByLabel("Name", { exact: true }).fill(name);
  for (const [label, text] of Object.entries(fields)) {
    await page.getByRole("group", { name, exact: true }).getByLabel(label, { exact: true }).fill(text);
  }
}

async function typeTheExample(page) {
  await page.getByRole("region", { name: "Excavation" }).getByLabel(/depth/i).fill("20");
  await addLoad(page, "Traffic", "Haul road", { "Starts at": "9", "Ends at": "21" });
  await addLoad(page, "Strip", "Storage", { Pressure: "1 ksf", "Starts at": "30", "Ends at": "60" });

  const pipes = page.getByRole("region", { name: "Inputs" }).getByRole("region", { name: "Pipes" });
  await pipes.getByRole("button", { name: /^Pipes/ }).click();
  await button(pipes, "Add pipe").click();
  await pipes.getByLabel("Name", { exact: true }).fill("Storm sewer");
  await pipes.getByLabel("Inside diameter").fill("36");
  await pipes.getByLabel("Cover", { exact: true }).fill("5");
  await pipes.getByLabel("Trench width").fill("5");
  await button(pipes, "Add new fill").click();
  await pipes.getByLabel("New fill height").fill("10");
  await pipes.getByLabel("Bedding", { exact: true }).selectOption("CLASS_B");
  await pipes.getByLabel("Strength class").selectOption("IV");
}

async function expectPublishedResults(page) {
  const results = page.getByRole("region", { name: "Results" });
  await results.getByRole("tab", { name: "Checks" }).click();
  const check = results.getByRole("row", { name: /Storm sewer/ });
  await expect(check).toContainText(UTILIZATION);
  await expect(check).toContainText("Pass");

  await results.getByRole("tab", { name: "Pressures" }).click();
  const rows = results.getByRole("table", { name: "Table of values" }).getByRole("row");
  for (const depth of [10, 20]) {
    const row = rows.filter({ has: page.getByRole("cell", { name: new RegExp(`^${depth}( above)?$`) }) });
    // The manual's own sum of rounded cells is good to 0.05 psf, and so is the page's one decimal.
    const shown = async () => Number(await row.getByRole("cell").last().innerText());
    await expect.poll(async () => Math.abs((await shown()) - PUBLISHED[depth])).toBeLessThan(0.1);
  }
}

test("an engineer designs, issues and shares a revision, and a script reads the same numbers", async ({
  newVisitor,
  newPerson,
  request,
}) => {
  test.slow();
  const page = await newVisitor();
  const colleague = await newVisitor();
  let revisionUrl, designUrl;

  await test.step("sign up and start a design", async () => {
    await signUpAndStartDesign(page);
    designUrl = page.url();
  });

  await test.step("type the example and see its results", async () => {
    await typeTheExample(page);
    await expectPublishedResults(page);
  });

  await test.step("issue revision 1", async () => {
    await button(page, "Issue revision").click();
    await expect(page.getByRole("dialog").getByRole("row", { name: /Storm sewer/ })).toContainText(
      UTILIZATION,
    );
    await page.getByLabel("Message").fill("For review");
    await button(page, "Issue revision 1").click();
    await expect(title(page)).toHaveText("North wall, revision 1");
    revisionUrl = page.url();
    await expectPublishedResults(page);
  });

  await test.step("invite a colleague, who opens it", async () => {
    await page.getByRole("link", { name: "Sample pump station" }).click();
    await page.getByRole("link", { name: "Members" }).click();
    await button(page, "Invite to project").click();
    await button(page, "Create invitation").click();
    await colleague.goto(await takeSecret(page, "Invitation link"));
    await expect(title(colleague)).toHaveText("Join Sample pump station");
    await signUp(colleague, "Sample Checker", "Create account and join");
    await colleague.getByRole("link", { name: "Revision 1" }).click();
    await expect(colleague).toHaveURL(revisionUrl);
    await expectPublishedResults(colleague);
  });

  await test.step("editing the draft leaves revision 1 unchanged", async () => {
    const hash = await colleague.getByTitle(/^SHA-256/).getAttribute("title");
    await page.goto(designUrl);
    await page
      .getByRole("region", { name: "Loads" })
      .getByRole("button", { name: /^Haul road/ })
      .click();
    await page.getByLabel("Starts at").fill("6");
    await page.getByRole("link", { name: "Compare" }).click();
    await expect(page.getByRole("region", { name: "Changed inputs" }).getByRole("listitem")).toHaveText([
      "Haul road: starts at 9 ft → 6 ft",
    ]);

    await colleague.reload();
    await expectPublishedResults(colleague);
    await expect(colleague.getByTitle(/^SHA-256/)).toHaveAttribute("title", hash);
  });

  await test.step("a third user cannot open it", async () => {
    const stranger = (await newPerson("Sample Stranger")).page;
    await stranger.goto(revisionUrl);
    await expect(stranger.getByText("This revision was not found")).toBeVisible();
    expect(await stranger.content()).not.toContain("North wall");
  });

  await test.step("a script reads the same numbers", async () => {
    await chooseFromMenu(page, /^Account menu/, "API tokens");
    await button(page, "New token").click();
    await page.getByLabel("Name").fill("Sample script");
    await button(page, "Create token").click();
    const headers = { authorization: `Bearer ${await takeSecret(page, "Token")}` };
    const ask = async (query) => (await request.post("/graphql", { headers, data: { query } })).json();

    const { data } = await ask(`{
      revision(id: "${revisionUrl.split("/").at(-1)}") {
        results(depths: [${Object.keys(PUBLISHED)}]) { envelope { points { depth total } } pipes { earthLoad } }
      }
    }`);
    const { envelope, pipes } = data.revision.results;
    expect(envelope.points).toHaveLength(5);
    // Between stored depths a revision is interpolated, to within 0.5% of its peak.
    for (const { depth, total } of envelope.points) {
      expect(Math.abs(total - PUBLISHED[depth])).toBeLessThan(0.005 * PUBLISHED[20]);
    }
    expect(pipes[0].earthLoad / PUBLISHED_EARTH_LOAD).toBeCloseTo(1, 2);

    await page.goto(revisionUrl);
    await button(page, "Query this").click();
    const offered = await ask(await page.getByRole("dialog").getByRole("tabpanel").innerText());
    expect(offered.data.revision.results.checks[0].utilization.toFixed(2)).toBe(UTILIZATION);
  });
});

test("an empty account opens an example as a real design in one step", async ({ newPerson }) => {
  const { page } = await newPerson("Sample Designer");
  await page.goto("/");
  await button(page, "Start from an example").click();
  await expect(title(page)).toHaveText("Haul road, storage and storm sewer");
  // Appendix C's other case, storage with the alternate traffic, governs: 372.33 psf at the cut.
  await expect(page.getByLabel("Summary")).toContainText("372.3 psf");

  await page.getByRole("link", { name: "Home" }).click();
  await expect(page.getByRole("list", { name: "Projects" }).getByRole("link")).toHaveText(["Examples"]);
});
