import { type CheckStatus, Prisma, type RevisionBasis, type RevisionCheck } from "@shorebook/database";
import { z } from "zod";
import { type Page, type PageArguments, paginate } from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { UNMEASURED_FAILURE } from "../revisions/set-status.ts";

export interface CheckFilter {
  basis: RevisionBasis;
  order: "asc" | "desc";
  statuses?: CheckStatus[] | null;
  minUtilization?: number | null;
  projectIds?: string[] | null;
  includeArchived: boolean;
}

export type FoundCheck = RevisionCheck & { designId: string; projectId: string; severity: number };

const keySchema = z.tuple([z.number(), z.string().regex(/^\w+$/), z.int32()]);
type Key = z.infer<typeof keySchema>;

function cursorOf({ severity, designId, position }: FoundCheck): string {
  return Buffer.from(`${severity} ${designId} ${position}`).toString("base64url");
}

function parseCursor(cursor: string): Key | undefined {
  const [severity, designId, position] = Buffer.from(cursor, "base64url").toString().split(" ");
  return keySchema.safeParse([Number(severity), designId, Number(position)]).data;
}

const KEY = Prisma.sql`(c.severity, c."designId", c.position)`;

/** Sent as text, so that no digit is lost on the way. */
function exactly(value: number): Prisma.Sql {
  return Prisma.sql`${String(value)}::float8`;
}

function keyValues([severity, designId, position]: Key): Prisma.Sql {
  return Prisma.sql`(${exactly(severity)}, ${designId}, ${position}::int)`;
}

/** One statement, which walks an index in the order asked for and stops at the end of the page. */
export async function searchChecks(
  context: Context,
  filter: CheckFilter & PageArguments,
): Promise<Page<FoundCheck>> {
  const { basis, statuses, minUtilization, projectIds, includeArchived } = filter;
  const visible = (await context.access()).visibleProjectsSql;
  return paginate(filter, {
    order: filter.order,
    cursorOf,
    parseCursor,
    fetch({ range, order, take }) {
      const conditions = [
        Prisma.sql`c.basis = ${basis}::"RevisionBasis"`,
        visible,
        !includeArchived && Prisma.sql`p."archivedAt" IS NULL AND d."archivedAt" IS NULL`,
        projectIds && Prisma.sql`c."projectId" = ANY(${projectIds})`,
        // An index gives its rows in order only for a single status.
        statuses?.length === 1
          ? Prisma.sql`c.status = ${statuses[0]}::"CheckStatus"`
          : statuses && Prisma.sql`c.status = ANY(${statuses}::"CheckStatus"[])`,
        minUtilization != null &&
          Prisma.sql`c.severity >= ${exactly(Math.min(Math.max(minUtilization, 0), UNMEASURED_FAILURE))}`,
        range.gt && Prisma.sql`${KEY} > ${keyValues(range.gt)}`,
        range.lt && Prisma.sql`${KEY} < ${keyValues(range.lt)}`,
      ].filter((condition) => !!condition);
      const direction = Prisma.raw(order);
      return context.prisma.$queryRaw<FoundCheck[]>`
        SELECT r.*, page."designId", page."projectId", page.severity
        FROM (
          SELECT c.* FROM "CurrentCheck" c
          JOIN "Project" p ON p.id = c."projectId"
          JOIN "Design" d ON d.id = c."designId"
          WHERE ${Prisma.join(conditions, " AND ")}
          ORDER BY c.severity ${direction}, c."designId" ${direction}, c.position ${direction}
          LIMIT ${take}
        ) page
        JOIN "RevisionCheck" r USING ("revisionId", position)
        ORDER BY page.severity ${direction}, page."designId" ${direction}, page.position ${direction}`;
    },
  });
}
