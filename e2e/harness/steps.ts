import { text } from "node:stream/consumers";
import { expect, type Locator, type Page } from "@playwright/test";
import { PASSWORD, sampleEmail } from "./person.ts";

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole("button", { name, exact: true });
}

export function title(page: Page): Locator {
  return page.getByRole("heading", { level: 1 });
}

export async function chooseFromMenu(page: Page, menu: string | RegExp, item: string): Promise<void> {
  await button(page, menu).click();
  await page.getByRole("menuitem", { name: item, exact: true }).click();
}

/** Fills in and sends the sign-up form that is on the page. Returns the new account's address. */
export async function signUp(page: Page, name: string, submit = "Create account"): Promise<string> {
  const email = sampleEmail();
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, submit).click();
  return email;
}

/** From no account to the editor of a blank design, "North wall", by the pages alone. */
export async function signUpAndStartDesign(page: Page): Promise<void> {
  await page.goto("/sign-up");
  await signUp(page, "Sample Designer");
  await button(page, "New project").click();
  await page.getByLabel("Project name").fill("Sample pump station");
  await page.getByLabel("Team name").fill("Sample Engineering");
  await button(page, "Create project").click();
  await button(page, "New design").click();
  await page.getByLabel("Name").fill("North wall");
  await button(page, "Create design").click();
  await expect(title(page)).toHaveText("North wall");
}

export async function signIn(page: Page, email: string, password = PASSWORD): Promise<void> {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await button(page, "Sign in").click();
}

/** Reads the link or token that a dialog shows once, and closes the dialog. */
export async function takeSecret(page: Page, label: string): Promise<string> {
  const secret = await page.getByRole("textbox", { name: label, exact: true }).inputValue();
  await button(page, "Done").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  return secret;
}

export async function downloadDesignFile(page: Page): Promise<unknown> {
  const download = page.waitForEvent("download");
  await chooseFromMenu(page, "Download", "Design file, JSON");
  return JSON.parse(await text(await (await download).createReadStream()));
}
