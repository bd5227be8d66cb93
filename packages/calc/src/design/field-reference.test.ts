import { readFile } from "node:fs/promises";
import { format } from "prettier";
import { expect, test } from "vitest";
import { calculate } from "../engine/calculate.ts";
import { fieldReference } from "../testing/field-reference.ts";

test("the page of design fields is current (vitest --update rewrites it)", async () => {
  await expect(await format(fieldReference(), { parser: "markdown" })).toMatchFileSnapshot(
    "../../../../docs/design-fields.md",
  );
});

test("the documented design file is accepted", async () => {
  const page = await readFile(new URL("../../../../docs/design-file.md", import.meta.url), "utf8");
  expect(calculate(JSON.parse(/```json\n(.*?)```/s.exec(page)[1])).checks).toMatchObject([
    { status: "PASS" },
  ]);
});
