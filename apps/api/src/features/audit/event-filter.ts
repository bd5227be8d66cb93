import { Prisma } from "@shorebook/database";

export interface EventFilter {
  types?: string[] | null;
  actorId?: string | null;
  designId?: string | null;
  since?: Date | null;
  until?: Date | null;
  fromSequence?: number | null;
  toSequence?: number | null;
  search?: string | null;
}

/** An event's names and values, without the keys of the JSON that holds them. */
function wordsOf(row: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`concat_ws(' ', ${row}."actorName", ${row}."tokenName", (
    SELECT string_agg(word #>> '{}', ' ')
    FROM jsonb_path_query(${row}.data::jsonb, 'strict $.** ? (@.type() == "string")') word
  ))`;
}

/** The filter as a condition on the "AuditEvent" row that a query calls `row`. */
export function matches(row: Prisma.Sql, filter: EventFilter): Prisma.Sql {
  const { types, actorId, designId, since, until, fromSequence, toSequence } = filter;
  const search = filter.search?.trim() ?? "";
  const conditions = [
    Prisma.sql`true`,
    types && Prisma.sql`${row}.type = ANY(${types})`,
    actorId != null && Prisma.sql`${row}."actorId" = ${actorId}`,
    designId != null && Prisma.sql`${row}."designId" = ${designId}`,
    since && Prisma.sql`${row}.at >= ${since}`,
    until && Prisma.sql`${row}.at < ${until}`,
    fromSequence != null && Prisma.sql`${row}.sequence >= ${fromSequence}`,
    toSequence != null && Prisma.sql`${row}.sequence <= ${toSequence}`,
    search !== "" && Prisma.sql`strpos(lower(${wordsOf(row)}), lower(${search})) > 0`,
  ];
  return Prisma.join(
    conditions.filter((condition) => !!condition),
    " AND ",
  );
}
