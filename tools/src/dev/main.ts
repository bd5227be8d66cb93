// The development server. PostgreSQL and Next stay up here, while the API restarts in a child process.
import { type ChildProcess, fork, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { readSettings } from "@shorebook/api/settings";
import { loadPages } from "@shorebook/cli/site/load-pages";
import { ownDatabase } from "@shorebook/cli/site/open-database";
import { whenAskedToStop } from "@shorebook/cli/site/stop-signal";
import { migrate, SetupError, withConnection } from "@shorebook/database";
import { listenOnFreePort } from "@shorebook/database/testing";
import { nowAndOnChange } from "./on-change.ts";

const root = resolve(import.meta.dirname, "../../..");
const web = join(root, "apps/web");
const schemaFile = join(root, "schema.graphql");

// Always data of its own, because a migration that is still being written must never reach a real site.
const dataDir = join(root, "node_modules/.cache/shorebook-dev");
const stopping = whenAskedToStop();
const database = await ownDatabase({ ...readSettings(), dataDir, databaseUrl: undefined });

const pagesServer = createServer();
const pagesPort = await listenOnFreePort(pagesServer);
let api: ChildProcess | undefined;
let generatedFrom = "";

async function stopApi(signal: NodeJS.Signals): Promise<void> {
  if (api?.kill(signal)) await once(api, "exit");
}

async function restartApi(): Promise<void> {
  await stopApi("SIGKILL");
  await migrate(database.url).catch(async (error: unknown) => {
    if (!(error instanceof SetupError) || error.cause) throw error;
    console.log("A migration was edited or removed, so the development database starts again empty.");
    await withConnection(database.url, (client) =>
      client.query("DROP SCHEMA public CASCADE; CREATE SCHEMA public"),
    );
  });
  api = fork(join(import.meta.dirname, "api-process.ts"), [String(pagesPort)], {
    env: {
      SHOREBOOK_SIGNUP: "open",
      ...process.env,
      DATABASE_URL: database.url,
      SHOREBOOK_DATA_DIR: dataDir,
      NODE_COMPILE_CACHE: join(root, "node_modules/.cache/node"),
    },
  });
}

/** Code generation takes seconds, so it runs only when the schema or an operation has changed. */
async function generateOperationTypes(): Promise<void> {
  const operations = readdirSync(join(web, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file) && !file.startsWith("generated"))
    .flatMap((file) => readFileSync(join(web, "src", file), "utf8").match(/graphql\(\s*`[^`]*`/g) ?? []);
  const source = readFileSync(schemaFile, "utf8") + operations.join("");
  if (source === generatedFrom) return;
  generatedFrom = source;
  await once(spawn("pnpm run --silent codegen", { cwd: web, shell: true, stdio: "inherit" }), "exit");
}

const packageSources = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name, "src"));
nowAndOnChange([join(web, "src"), schemaFile], generateOperationTypes);
nowAndOnChange([join(root, "apps/api/src"), join(root, "prisma/migrations"), ...packageSources], restartApi);

try {
  const pages = await loadPages({ folder: web, dev: true });
  pagesServer.on("request", (request, response) => void pages.handle(request, response));
  pagesServer.on("upgrade", (request, socket, head) => pages.upgrade?.(request, socket, head));
  await stopping;
} finally {
  await stopApi("SIGTERM");
  await database.close();
}
process.exit();
