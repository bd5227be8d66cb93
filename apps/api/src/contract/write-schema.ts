// `npm run schema` writes schema.graphql. With `-- --baseline`, for a release, it also makes that the baseline.
import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { printSchema } from "graphql";
import { schema } from "../server/schema.ts";
import { BASELINE_FILE, listBreaks, SCHEMA_FILE } from "./compatibility.ts";

const { values } = parseArgs({ options: { baseline: { type: "boolean" } } });
const text = `${printSchema(schema)}\n`;
await writeFile(SCHEMA_FILE, text);

const breaks = existsSync(BASELINE_FILE) ? listBreaks(await readFile(BASELINE_FILE, "utf8"), text) : [];
for (const change of breaks) console.warn(`Breaks the ${values.baseline ? "old " : ""}baseline: ${change}`);
if (values.baseline) await writeFile(BASELINE_FILE, text);
