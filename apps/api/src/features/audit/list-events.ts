import { type AuditEvent, Prisma } from "@shorebook/database";
import {
  type Page,
  type PageArguments,
  type PageQuery,
  paginate,
  parseIntegerCursor,
} from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { groupLoader, type Loader } from "../../toolkit/graphql/loader.ts";
import { type EventFilter, matches } from "./event-filter.ts";

export type EventQuery = PageArguments & EventFilter & { order: "asc" | "desc" };

/** The last event of a run, which may be a run of one. */
export type RunEnd = AuditEvent & { firstSequence: number };

/** A pause longer than this starts a new run of edits. */
const LONGEST_PAUSE = Prisma.sql`interval '30 minutes'`;

const EVENT = Prisma.raw("event");

/** Whether the design's next (or previous) event continues the same run of edits as `row`. */
function runGoesOn(row: Prisma.Sql, direction: "after" | "before", filter: EventFilter): Prisma.Sql {
  const [beyond, nearestFirst] = direction === "after" ? [">", "ASC"] : ["<", "DESC"];
  return Prisma.sql`(${row}.type = 'DRAFT_UPDATED' AND coalesce((
    SELECT neighbour.type = 'DRAFT_UPDATED'
      AND neighbour."actorId" = ${row}."actorId"
      AND neighbour."tokenId" IS NOT DISTINCT FROM ${row}."tokenId"
      AND neighbour.at BETWEEN ${row}.at - ${LONGEST_PAUSE} AND ${row}.at + ${LONGEST_PAUSE}
      AND ${matches(Prisma.raw("neighbour"), filter)}
    FROM "AuditEvent" neighbour
    WHERE neighbour."designId" = ${row}."designId" AND neighbour.sequence ${Prisma.raw(beyond)} ${row}.sequence
    ORDER BY neighbour.sequence ${Prisma.raw(nearestFirst)} LIMIT 1
  ), false))`;
}

function startOfRun(filter: EventFilter): Prisma.Sql {
  return Prisma.sql`coalesce((
    SELECT start.sequence FROM "AuditEvent" start
    WHERE start."designId" = event."designId" AND start.sequence <= event.sequence
      AND NOT ${runGoesOn(Prisma.raw("start"), "before", filter)}
    ORDER BY start.sequence DESC LIMIT 1
  ), event.sequence)`;
}

function selectPages(
  trailIds: string[],
  filter: EventFilter,
  page: PageQuery<number>,
  fold: boolean,
): Prisma.Sql {
  const { gt = 0, lt } = page.range;
  const order = Prisma.raw(page.order);
  return Prisma.sql`
    SELECT event.*, ${fold ? startOfRun(filter) : Prisma.sql`event.sequence`} AS "firstSequence"
    FROM unnest(${trailIds}::text[]) AS trail(id), LATERAL (
      SELECT * FROM "AuditEvent" event
      WHERE event."trailId" = trail.id AND event.sequence > ${gt} AND ${matches(EVENT, filter)}
        ${lt === undefined ? Prisma.empty : Prisma.sql`AND event.sequence < ${lt}`}
        ${fold ? Prisma.sql`AND NOT ${runGoesOn(EVENT, "after", filter)}` : Prisma.empty}
      ORDER BY event.sequence ${order} LIMIT ${page.take}
    ) event
    ORDER BY event.sequence ${order}`;
}

/** The trails that a request reads with the same arguments share one statement. */
const loadersByRequest = new WeakMap<object, Map<string, Loader<RunEnd[]>>>();

/**
 * A page of a trail. With `fold`, one person's run of edits to one draft counts as one item, however
 * work on other designs falls between them.
 */
export function listEvents(
  context: Context,
  trailId: string,
  query: EventQuery,
  { fold }: { fold: boolean },
): Promise<Page<RunEnd>> {
  return paginate(query, {
    order: query.order,
    cursorOf: ({ sequence }: RunEnd) => String(sequence),
    parseCursor: parseIntegerCursor,
    fetch(page) {
      const loaders = loadersByRequest.get(context) ?? new Map<string, Loader<RunEnd[]>>();
      const key = JSON.stringify([query, fold]);
      const load =
        loaders.get(key) ??
        groupLoader(
          ({ prisma }, trailIds) => prisma.$queryRaw<RunEnd[]>(selectPages(trailIds, query, page, fold)),
          (event) => event.trailId,
        );
      loadersByRequest.set(context, loaders.set(key, load));
      return load(context, trailId);
    },
  });
}
