import { ApiError } from "./api-error.ts";

export interface QueueLimits {
  slots: number;
  waitingPerCaller: number;
  waitingInAll: number;
  waitMs: number;
}

interface Lane {
  running: number;
  waiting: (() => void)[];
}

const busy = (message: string): ApiError => new ApiError("BUSY", message, { retryAfter: 5 });

/** Shares a few slots between callers in turn. No caller holds them all, so a newcomer finds one free. */
export class FairQueue {
  readonly #limits: QueueLimits;
  /** In order of service: a lane moves to the back when one of its jobs ends. */
  readonly #lanes = new Map<string, Lane>();
  #running = 0;
  #waiting = 0;

  constructor(limits: QueueLimits) {
    this.#limits = limits;
  }

  async run<Result>(caller: string, job: () => Promise<Result>): Promise<Result> {
    const lane = this.#lanes.get(caller) ?? { running: 0, waiting: [] };
    if (lane.waiting.length >= this.#limits.waitingPerCaller) {
      throw busy(
        `You have ${lane.waiting.length} calculations waiting, which is the limit. Let them finish.`,
      );
    }
    if (this.#waiting >= this.#limits.waitingInAll && lane.waiting.length > 0) {
      throw busy("The server has too many calculations waiting. Try again shortly.");
    }
    this.#lanes.set(caller, lane);
    await this.#turn(caller, lane);
    try {
      return await job();
    } finally {
      lane.running--;
      this.#running--;
      this.#toBack(caller, lane);
      this.#dispatch();
    }
  }

  #turn(caller: string, lane: Lane): Promise<void> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        lane.waiting.splice(lane.waiting.indexOf(start), 1);
        this.#waiting--;
        this.#toBack(caller, lane);
        reject(busy("The server was too busy to start this calculation. Try again shortly."));
      }, this.#limits.waitMs);
      lane.waiting.push(start);
      this.#waiting++;
      this.#dispatch();
    });
  }

  #dispatch(): void {
    const { slots } = this.#limits;
    for (const lane of this.#lanes.values()) {
      if (this.#running >= slots) return;
      const start = lane.running < Math.max(1, slots - 1) ? lane.waiting.shift() : undefined;
      if (!start) continue;
      this.#waiting--;
      this.#running++;
      lane.running++;
      start();
    }
  }

  #toBack(caller: string, lane: Lane): void {
    this.#lanes.delete(caller);
    if (lane.running > 0 || lane.waiting.length > 0) this.#lanes.set(caller, lane);
  }
}
