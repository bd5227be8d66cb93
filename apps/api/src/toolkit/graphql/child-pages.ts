import { Prisma } from "@shorebook/database";
import type { PageQuery } from "./connection.ts";
import type { Context } from "./context.ts";
import { groupLoader, type Loader, perRequest } from "./loader.ts";

interface Relation<Row> {
  table: Prisma.ModelName;
  /** The column that holds the parent's id. */
  parent: keyof Row & string;
  /** The column that orders the list. */
  key: keyof Row & string;
}

type FetchPage<Row> = (
  context: Context,
  parentId: string,
  page: PageQuery<string | number>,
  where?: Prisma.Sql,
) => Promise<Row[]>;

/**
 * Fetches a page of a parent's rows. All the parents that a request asks the same of share one statement,
 * which reads no more than a page for each.
 */
export function childPages<Row>({ table, parent, key }: Relation<Row>): FetchPage<Row> {
  const quoted = (name: string): Prisma.Sql => Prisma.raw(`"${name}"`);
  const loadersOf = perRequest(() => new Map<string, Loader<Row[]>>());

  return (context, parentId, page, where = Prisma.sql`TRUE`) => {
    const { range, order, take } = page;
    const ordered = Prisma.sql`ORDER BY ${quoted(key)} ${Prisma.raw(order)}`;
    const select = ({ prisma }: Context, ids: string[]): Promise<Row[]> => prisma.$queryRaw<Row[]>`
      SELECT child.* FROM unnest(${ids}::text[]) AS wanted(parent), LATERAL (
        SELECT * FROM ${quoted(table)} WHERE ${quoted(parent)} = wanted.parent AND ${where}
          ${range.gt === undefined ? Prisma.empty : Prisma.sql`AND ${quoted(key)} > ${range.gt}`}
          ${range.lt === undefined ? Prisma.empty : Prisma.sql`AND ${quoted(key)} < ${range.lt}`}
        ${ordered} LIMIT ${take}
      ) child ${ordered}`;
    const [loaders, question] = [loadersOf(context), JSON.stringify([page, where.sql, where.values])];
    const loader = loaders.get(question) ?? groupLoader(select, (row) => String(row[parent]));
    loaders.set(question, loader);
    return loader(context, parentId);
  };
}
