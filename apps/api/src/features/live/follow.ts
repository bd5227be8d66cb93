import { isDatabaseUnavailable } from "@shorebook/database";
import { isStillAuthenticated } from "../../access/authenticate.ts";
import { requireAuthenticated } from "../../access/root-rules.ts";
import { ApiError } from "../../platform/api-error.ts";
import { pause } from "../../platform/live.ts";
import type { Context } from "../../toolkit/graphql/context.ts";

const RETRY_MS = 1_000;

export interface Reading<Item> {
  /** What is new since the last reading. */
  items: Item[];
  /** The ids whose notifications call for another reading. */
  topics: string[];
}

export interface Source<Item> {
  /** Checks access as it now stands, and throws an ApiError if it has ended. */
  read(): Promise<Reading<Item>>;
  close?(): Promise<void>;
}

/** Remembers what it hears during a reading, so that a change made meanwhile is not slept through. */
class Alarm {
  readonly #heard = new Set<string | null>();
  #waiting: { topics: Set<string | null>; wake: () => void } | undefined;

  hear = (topic: string | null): void => {
    if (!this.#waiting) this.#heard.add(topic);
    else if (this.#waiting.topics.has(topic)) this.#waiting.wake();
  };

  async waitFor(ids: string[]): Promise<void> {
    const topics = new Set([null, ...ids]);
    if (![...this.#heard].some((topic) => topics.has(topic))) {
      await new Promise<void>((wake) => (this.#waiting = { topics, wake }));
    }
    this.#waiting = undefined;
    this.#heard.clear();
  }
}

/** Undefined while the database is away. */
async function readAfresh<Item>(context: Context, source: Source<Item>): Promise<Reading<Item> | undefined> {
  try {
    context.refresh();
    if (await isStillAuthenticated(context.database, context.caller)) return await source.read();
  } catch (error) {
    if (error instanceof ApiError) throw error;
    if (isDatabaseUnavailable(error) || context.live.closing.aborted) return undefined;
    context.logger.error({ err: error }, "A subscription failed.");
    throw new ApiError("INTERNAL_SERVER_ERROR", "The subscription failed. Subscribe again.");
  }
  throw new ApiError("UNAUTHENTICATED", "The sign-in or token behind this subscription has ended.");
}

/** A subscription that reads its source whenever it may have changed, for as long as the caller has access. */
export function follow<Item>(context: Context, source: Source<Item>): AsyncIterableIterator<Item> {
  const { userId } = requireAuthenticated(context.caller);
  const left = new AbortController();
  const alarm = new Alarm();

  async function* run(): AsyncGenerator<Item, void> {
    const stopListening = context.live.listen(alarm.hear);
    try {
      while (!left.signal.aborted) {
        if (context.live.closing.aborted) {
          throw new ApiError("UNAVAILABLE", "The server is stopping. Subscribe again.", { retryAfter: 1 });
        }
        const reading = await readAfresh(context, source);
        if (!reading) await pause(RETRY_MS, left.signal);
        else if (reading.items.length > 0) yield* reading.items;
        else await alarm.waitFor([userId, ...reading.topics]);
      }
    } finally {
      stopListening();
      await source.close?.();
    }
  }

  const items = run();
  return {
    next: () => items.next(),
    // A generator's own return would queue behind a next that is waiting for news.
    return() {
      left.abort();
      alarm.hear(null);
      return items.return();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
