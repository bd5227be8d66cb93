import { expect, test } from "./harness/fixtures.ts";
import { expectAccessible } from "./harness/page-checks.ts";
import { PASSWORD } from "./harness/person.ts";
import { issueRevision, join, seedDesign } from "./harness/seed.ts";
import { button, chooseFromMenu, signIn, title } from "./harness/steps.ts";
import { Workspace } from "./harness/workspace.ts";

const warning = (page) => page.getByRole("dialog", { name: "Someone else has signed in" });

async function seedPair(newPerson) {
  const [ann, ben] = [await newPerson("Ann Sample"), await newPerson("Ben Sample")];
  const seeded = await seedDesign(ann);
  await join(ann, ben, { teamId: seeded.teamId }, "DESIGNER");
  return { ann, ben, ...seeded };
}

/** Changes the cookie with no page to announce it, so that only the server stands in the way. */
const signInUnseen = (page, { email }) =>
  page.request.post("/api/auth/sign-in/email", {
    data: { email, password: PASSWORD },
    failOnStatusCode: true,
  });

async function signBackIn(page) {
  await warning(page).getByLabel("Password").fill(PASSWORD);
  await button(warning(page), "Sign in").click();
  await expect(warning(page)).toBeHidden();
}

async function actorsOf(person, projectId, type) {
  const { project } = await person.query(
    "query ($projectId: ID!) { project(id: $projectId) { auditEvents(first: 50) { nodes { type actor { name } } } } }",
    { projectId },
  );
  return project.auditEvents.nodes.filter((event) => event.type === type).map(({ actor }) => actor.name);
}

test("each tab says at once when the other takes the sign-in, and carries on when it is back", async ({
  newPerson,
}) => {
  const { ann, ben } = await seedPair(newPerson);
  const [first, second] = [ann.page, await ann.page.context().newPage()];
  await first.goto("/");
  await expect(button(first, "Account menu for Ann Sample")).toBeVisible();
  await second.goto("/sign-in");
  await signIn(second, ben.email);
  await expect(warning(first)).toContainText(`now signed in as Ben Sample (${ben.email})`);
  await expect(warning(first)).toContainText("This page belongs to Ann Sample");
  await expectAccessible(first);

  await signBackIn(first);
  await expect(warning(second)).toContainText("now signed in as Ann Sample");
  await signBackIn(second);
  await expect(warning(first)).toBeVisible();
  await chooseFromMenu(second, /^Account menu/, "Sign out");
  await expect(title(second)).toHaveText("Sign in");
  await signIn(second, ann.email);
  await expect(button(first, "Account menu for Ann Sample")).toBeVisible();
});

test("a comment and a token wait for the person whose page they were written on", async ({ newPerson }) => {
  const { ann, ben, projectId, designId } = await seedPair(newPerson);
  const { page } = ann;
  await page.goto(`/revisions/${await issueRevision(ann, designId)}`);
  await button(page, "Comment on Haul road").first().click();
  await page.getByRole("dialog").getByRole("textbox").fill("Is this the surveyed setback?");
  await signInUnseen(page, ben);
  await button(page, "Post comment").click();
  await expect(warning(page)).toBeVisible();
  expect(await actorsOf(ben, projectId, "THREAD_CREATED")).toEqual([]);
  await signBackIn(page);
  await expect.poll(() => actorsOf(ben, projectId, "THREAD_CREATED")).toEqual(["Ann Sample"]);

  const tokensOf = async (person) =>
    (await person.query("{ viewer { apiTokens { nodes { name } } } }")).viewer.apiTokens.nodes;
  await page.goto("/account/tokens");
  await button(page, "New token").click();
  await page.getByLabel("Name").fill("Sample script");
  await signInUnseen(page, ben);
  await button(page, "Create token").click();
  await signBackIn(page);
  await expect.poll(() => tokensOf(ann)).toEqual([{ name: "Sample script" }]);
  expect(await tokensOf(ben)).toEqual([]);
});

test("unsaved edits are kept for their author while someone else uses the tab", async ({ newPerson }) => {
  const { ann, ben, projectId, designId } = await seedPair(newPerson);
  const workspace = await Workspace.open(ann, designId);
  const { page } = ann;
  page.on("dialog", (leaving) => leaving.accept());
  await signInUnseen(page, ben);
  await workspace.type("Haul road", "Starts at", "5");
  await button(warning(page), "Continue as Ben Sample").click();
  await expect(button(page, "Account menu for Ben Sample")).toBeVisible();
  await expect(await workspace.field("Haul road", "Starts at")).toHaveValue("9");
  await workspace.type("Storage", "Pressure", "1200");
  await workspace.expectSaved({ loads: [{ from: 9 }, { pressure: 1200 }] });

  await signInUnseen(page, ann);
  await page.reload();
  await workspace.expectSaved({ loads: [{ from: 5 }, { pressure: 1200 }] });
  expect((await actorsOf(ben, projectId, "DRAFT_UPDATED")).sort()).toEqual(["Ann Sample", "Ben Sample"]);
});

test("an old page neither signs the newcomer out nor accepts an invitation for them", async ({
  newPerson,
}) => {
  const [ann, ben, owner] = [
    await newPerson("Ann Sample"),
    await newPerson("Ben Sample"),
    await newPerson("Sample Owner"),
  ];
  const { page } = ann;
  const { teamId } = await seedDesign(owner);
  const { token } = await owner.mutate("invitationCreate", { teamId, role: "VIEWER" }, "token");
  await page.goto(`/invite/${token}`);
  await expect(page.getByText(`Signed in as ${ann.email}`)).toBeVisible();
  await signInUnseen(page, ben);
  await button(page, "Accept invitation").click();
  await signBackIn(page);
  await expect(title(page)).toHaveText("Sample Engineering");
  expect((await ben.query("query ($teamId: ID!) { team(id: $teamId) { id } }", { teamId })).team).toBeNull();

  await signInUnseen(page, ben);
  await chooseFromMenu(page, /^Account menu/, "Sign out");
  await expect(warning(page)).toBeVisible();
  expect(await ann.query("{ viewer { name } }")).toEqual({ viewer: { name: "Ben Sample" } });
});
