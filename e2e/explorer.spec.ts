import type { Page } from "@playwright/test";
import { expect, test } from "./harness/fixtures.ts";
import { expectAccessible } from "./harness/page-checks.ts";
import { seedDesign } from "./harness/seed.ts";

async function run(page: Page, query: string): Promise<void> {
  await expect(page.getByRole("region", { name: "Operation Editor" })).toContainText(query);
  await page.getByRole("button", { name: "Execute query" }).click();
}

const result = (page: Page) => page.getByRole("region", { name: "Result Window" });

test("the explorer runs its examples and shows the reference, with no outside host", async ({
  newPerson,
  baseURL,
}) => {
  const designer = await newPerson("Sample Designer");
  await seedDesign(designer);
  const { page } = designer;
  const hosts = new Set<string>();
  page.context().on("request", (request) => hosts.add(new URL(request.url()).origin));

  await page.goto("/explorer");
  await run(page, "Designs");
  await expect(result(page)).toContainText("design_");
  await expectAccessible(page);

  await page.getByRole("button", { name: "WhatIf", exact: true }).click();
  // GraphiQL shows a tab's query a moment before it takes up that query's name.
  await expect(async () => {
    await run(page, "calculate");
    await expect(result(page)).toContainText("envelope", { timeout: 3000 });
  }).toPass({ timeout: 30_000 });

  await page.getByRole("button", { name: "Show Documentation Explorer" }).click();
  await expect(page.getByRole("link", { name: "Subscription", exact: true })).toBeVisible();
  expect([...hosts].filter((origin) => origin !== "null")).toEqual([baseURL]);
});

test("a link opens the explorer on its query, on a first visit and a later one", async ({ newPerson }) => {
  const designer = await newPerson("Sample Designer");
  const { designId, projectId } = await seedDesign(designer);
  for (const [name, id] of Object.entries({ First: designId, Second: projectId })) {
    const query = `query ${name}($id: ID!) { node(id: $id) { id } }`;
    await designer.page.goto(
      `/explorer?${new URLSearchParams({ query, variables: JSON.stringify({ id }) })}`,
    );
    await run(designer.page, name);
    await expect(result(designer.page)).toContainText(id);
  }
});
