import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { createWorkerPool } from "./worker-pool.ts";

const WORKER = `export default ({ task, input }) => {
  if (task === "spin") while (Atomics.load(input, 0) === 0);
  if (task === "hoard") for (const kept = []; ; ) kept.push(new Array(100_000).fill(kept.length));
  if (task === "exit") process.exit(1);
  return task;
};`;

async function startPool(options) {
  const folder = await mkdtemp(join(tmpdir(), "shorebook-worker-"));
  await writeFile(join(folder, "worker.mjs"), WORKER);
  const pool = createWorkerPool({ threads: 2, file: pathToFileURL(join(folder, "worker.mjs")), ...options });
  onTestFinished(async () => {
    await pool.stop();
    await rm(folder, { recursive: true });
  });
  return pool;
}

const newFlag = () => new Int32Array(new SharedArrayBuffer(4));

test("one caller's endless work does not hold up another's", async () => {
  const pool = await startPool();
  const flag = newFlag();
  const endless = Array.from({ length: 5 }, () => pool.run("greedy", "spin", flag));
  expect(await pool.run("other", "echo")).toBe("echo");
  Atomics.store(flag, 0, 1);
  expect(await Promise.all(endless)).toHaveLength(5);
});

test("work is stopped at the time limit", async () => {
  const pool = await startPool({ timeLimitMs: 200 });
  await expect(pool.run("caller", "spin", newFlag())).rejects.toMatchObject({
    extensions: { code: "TIMEOUT" },
  });
});

test("a thread that runs out of memory or dies is replaced", async () => {
  const pool = await startPool({ heapMb: 32 });
  await expect(pool.run("caller", "hoard")).rejects.toMatchObject({
    extensions: { code: "LIMIT_EXCEEDED", limit: "memory" },
  });
  await expect(pool.run("caller", "exit")).rejects.toThrow();
  expect(await pool.run("caller", "echo")).toBe("echo");
});
