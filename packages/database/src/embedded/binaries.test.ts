import { execFileSync } from "node:child_process";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { withConnection } from "../connection/connect.ts";
import { findBinaries, MAJOR_VERSION, packagedPostgres } from "./binaries.ts";
import { postgresUser } from "./postgres-user.ts";
import { startPostgres } from "./start-postgres.ts";

async function scratchFolder() {
  const scratch = await mkdtemp(join(tmpdir(), "shorebook test "));
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    await rm(scratch, { recursive: true });
  });
  return scratch;
}

it.skipIf(process.platform === "win32")(
  "prefers an installed PostgreSQL, if it is whole and of the right version",
  async () => {
    const scratch = await scratchFolder();
    async function mock(name, version, programs = ["postgres", "initdb", "pg_ctl"]) {
      await mkdir(join(scratch, name));
      const script = `#!/bin/sh\necho "postgres (PostgreSQL) ${version}"\n`;
      for (const program of programs) await writeFile(join(scratch, name, program), script, { mode: 0o755 });
      return join(scratch, name);
    }
    const folders = [
      await mock("old", "15.18 (Debian 15.18-0+deb12u1)"),
      await mock("beta", `${MAJOR_VERSION}beta1`),
      await mock("partial", `${MAJOR_VERSION}.1`, ["postgres"]),
      await mock("right", `${MAJOR_VERSION}.1`),
    ];
    vi.stubEnv("PATH", folders.join(delimiter));
    expect(await findBinaries(undefined)).toBe(folders.at(-1));
  },
);

it("has a build of the same version from npm, and either build opens the other's data", async () => {
  const folder = join(await scratchFolder(), "postgres");
  const packaged = await packagedPostgres(await postgresUser(folder));
  const version = execFileSync(join(packaged, "postgres"), ["--version"], { encoding: "utf8" });
  expect(version).toContain(`(PostgreSQL) ${MAJOR_VERSION}.`);

  const usual = process.env.PATH;
  const counts = [];
  for (const path of [usual, packaged + delimiter + usual, usual]) {
    vi.stubEnv("PATH", path);
    const postgres = await startPostgres(folder);
    await withConnection(postgres.url, async (client) => {
      await client.query("CREATE TABLE IF NOT EXISTS starts (); INSERT INTO starts DEFAULT VALUES");
      counts.push((await client.query("TABLE starts")).rowCount);
    }).finally(() => postgres.stop());
  }
  expect(counts).toEqual([1, 2, 3]);
});
