import { readFileSync } from "node:fs";
import { printSchema } from "graphql";
import { expect, test } from "vitest";
import { schema } from "../server/schema.ts";
import { BASELINE_FILE, listBreaks, SCHEMA_FILE } from "./compatibility.ts";

const read = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");
const current = `${printSchema(schema)}\n`;

test("schema.graphql is what the server serves", () => {
  expect(read(SCHEMA_FILE), "Run `npm run schema`.").toBe(current);
});

test("the schema keeps every promise of the baseline", () => {
  expect(listBreaks(read(BASELINE_FILE), current), "Deprecate the old and add the new.").toEqual([]);
});

const PROMISED = "enum Units { US SI } type Query { depth(units: Units = US): Float! name: String }";

test.each([
  ["a removed field", "name: String", "", /name was removed/],
  ["a field that may now be null", "Float!", "Float", /changed type/],
  ["a removed enum value", " SI", "", /SI was removed/],
  ["a new required argument", "name:", "name(id: ID!):", /required arg id/],
  ["a changed default", "= US", "= SI", /defaultValue/],
])("%s is a break", (_what, from, to, message) => {
  expect(listBreaks(PROMISED, PROMISED.replace(from, to))).toEqual([expect.stringMatching(message)]);
});

test("an addition is not", () => {
  expect(
    listBreaks(PROMISED, PROMISED.replace("name: String", "name(short: Boolean): String! id: ID")),
  ).toEqual([]);
});
