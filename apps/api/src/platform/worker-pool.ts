import { Piscina } from "piscina";
import { ApiError } from "./api-error.ts";
import { FairQueue } from "./fair-queue.ts";

/** What a thread can be asked to do, by name. A feature adds its own tasks by declaration merging. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the features fill it
export interface Tasks {}

export type TaskName = keyof Tasks;

export interface WorkerPool {
  /** Runs a task on another thread, in the caller's turn. Throws BUSY, TIMEOUT or LIMIT_EXCEEDED. */
  run<Name extends TaskName>(
    caller: string,
    task: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
  stop(): Promise<void>;
}

export interface WorkerPoolOptions {
  threads: number;
  /** The module that the threads run. */
  file: URL;
  timeLimitMs?: number;
  heapMb?: number;
}

export function createWorkerPool(options: WorkerPoolOptions): WorkerPool {
  const { threads, file, timeLimitMs = 60_000, heapMb = 1024 } = options;
  const queue = new FairQueue({ slots: threads, waitingPerCaller: 200, waitingInAll: 1000, waitMs: 60_000 });
  let started: Piscina | undefined;

  function pool(): Piscina {
    started ??= new Piscina({
      filename: file.href,
      execArgv: file.pathname.endsWith(".ts") ? ["--conditions=@shorebook/source"] : [],
      minThreads: 1,
      maxThreads: threads,
      idleTimeout: 60_000,
      resourceLimits: { maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: 12 },
      // A thread that blocks between tasks never turns its event loop, which is what frees native memory.
      atomics: "disabled",
      // A thread that dies with no task to fail is replaced; unheard, its error would end the process.
    }).on("error", () => {});
    return started;
  }

  return {
    run: (caller, task, input) =>
      queue.run(caller, async () => {
        // Aborting ends the thread, so the limit holds for a loop that never yields.
        const signal = AbortSignal.timeout(timeLimitMs);
        try {
          return await pool().run({ task, input }, { signal });
        } catch (error) {
          if (signal.aborted) {
            const message = `This took longer than the limit of ${timeLimitMs / 1000} s. Ask for less at once.`;
            throw new ApiError("TIMEOUT", message);
          }
          if (error instanceof Error && "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY") {
            const message = `This needs more memory than the limit of ${heapMb} MB. Ask for less at once.`;
            throw new ApiError("LIMIT_EXCEEDED", message, { limit: "memory" });
          }
          throw error;
        }
      }),
    stop: async () => started?.destroy(),
  };
}
