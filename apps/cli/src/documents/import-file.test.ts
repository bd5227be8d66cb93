import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { importCommand } from "../commands/import.ts";

const LOG = "Name,Thickness (m),γ (kN/m³),φ′,cu (kPa)\nCrust,2,19,27,70\nMud,9,,21,18\n";

async function run(...flags) {
  const folder = await mkdtemp(join(tmpdir(), "shorebook-import-"));
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  vi.spyOn(console, "error").mockImplementation(() => {});
  try {
    await writeFile(join(folder, "log.csv"), LOG);
    await importCommand().parseAsync(["layers", join(folder, "log.csv"), "--json", ...flags], {
      from: "user",
    });
    return { printed: JSON.parse(log.mock.calls[0][0]), failed: process.exitCode === 1 };
  } finally {
    process.exitCode = undefined;
    vi.restoreAllMocks();
    await rm(folder, { recursive: true });
  }
}

it("stops at a question, and names the flag that answers it", { timeout: 60_000 }, async () => {
  const { printed, failed } = await run();
  expect(failed).toBe(true);
  expect(printed.errors.map(({ message }) => /\(Use (.*)\.\)$/.exec(message)[1])).toEqual([
    "--set strength=undrained or --set strength=drained",
    "--set strength=undrained or --set strength=drained",
    "--set unitWeight=VALUE",
  ]);
});

it("takes answers for every row and for one, in the units that it prints", async () => {
  const { printed } = await run(
    "--set",
    "strength=undrained",
    "--set",
    "2:strength=drained",
    "--set",
    "Unit weight=16",
  );
  expect(printed).toEqual([
    { name: "Crust", thickness: 2, unitWeight: 19, frictionAngle: 27 },
    { name: "Mud", thickness: 9, unitWeight: 16, frictionAngle: 0, cohesion: 18 },
  ]);
});

it("skips a row", async () => {
  expect((await run("--set", "strength=drained", "--skip-row", "3")).printed).toMatchObject([
    { name: "Crust" },
  ]);
});

it.each([
  [["--set", "strength"], "Write FIELD=VALUE"],
  [["--set", "colour=red"], 'cannot be "colour"'],
  [["--set", "ka=1", "--set", "Ka=2"], "gives ka twice"],
  [["--skip-row", "last"], "Give a row's number"],
])("refuses %j", async (flags, message) => {
  expect(await run(...flags)).toMatchObject({
    failed: true,
    printed: { errors: [{ message: expect.stringContaining(message) }] },
  });
});
