import { type Page, type PageArguments, paginate, parseIntegerCursor } from "./connection.ts";

/** A page of records that are in memory, in the order of the events that recorded them. */
export function pageBySequence<Row extends { eventSequence: number }>(
  args: PageArguments,
  rows: readonly Row[],
): Promise<Page<Row>> {
  return paginate(args, {
    cursorOf: ({ eventSequence }) => String(eventSequence),
    parseCursor: parseIntegerCursor,
    async fetch({ range: { gt = 0, lt = Infinity }, order, take }) {
      const within = rows.filter(({ eventSequence }) => eventSequence > gt && eventSequence < lt);
      return (order === "asc" ? within : within.reverse()).slice(0, take);
    },
  });
}
