import { setImmediate as settle } from "node:timers/promises";
import { expect, test } from "vitest";
import { FairQueue } from "./fair-queue.ts";

function setUp(limits) {
  const queue = new FairQueue({
    slots: 2,
    waitingPerCaller: 10,
    waitingInAll: 100,
    waitMs: 600_000,
    ...limits,
  });
  const started = [];
  const running = new Map();
  return {
    started,
    /** A job is named by its caller and a number, as in "a1". */
    add: (name) =>
      queue.run(name[0], () => {
        started.push(name);
        return new Promise((resolve, reject) => running.set(name, { resolve, reject }));
      }),
    async end(name, how = "resolve") {
      await settle();
      running.get(name)[how](name);
      await settle();
    },
  };
}

test("one caller never holds every slot, so a newcomer starts at once", async () => {
  const { add, started } = setUp({ slots: 3 });
  ["a1", "a2", "a3", "a4", "b1", "c1"].forEach(add);
  await settle();
  expect(started).toEqual(["a1", "a2", "b1"]);
});

test("callers take turns, however many jobs each has waiting", async () => {
  const { add, end, started } = setUp({ slots: 1 });
  ["a1", "a2", "a3", "b1", "b2", "c1"].forEach(add);
  for (const name of ["a1", "b1", "c1", "a2", "b2"]) await end(name);
  expect(started).toEqual(["a1", "b1", "c1", "a2", "b2", "a3"]);
});

test("a failed job passes on its error and frees its slot", async () => {
  const { add, end } = setUp();
  const results = Promise.allSettled([add("a1"), add("a2")]);
  await end("a1", "reject");
  await end("a2");
  expect(await results).toMatchObject([{ reason: "a1" }, { value: "a2" }]);
});

test.each([{ waitingPerCaller: 2 }, { waitingInAll: 2 }])(
  "past %o, the caller who filled the queue is refused and another is not",
  async (limits) => {
    const { add, end } = setUp(limits);
    ["a1", "a2", "a3"].forEach(add);
    await expect(add("a4")).rejects.toMatchObject({ extensions: { code: "BUSY", retryAfter: 5 } });
    const other = add("b1");
    await end("b1");
    expect(await other).toBe("b1");
  },
);

test("a job that waits too long is refused and never starts", async () => {
  const { add, end, started } = setUp({ waitMs: 1 });
  add("a1");
  await expect(add("a2")).rejects.toMatchObject({ extensions: { code: "BUSY" } });
  await end("a1");
  expect(started).toEqual(["a1"]);
});
