import { Prisma } from "@shorebook/database";
import { builder } from "../../toolkit/graphql/builder.ts";

export const archivedArg = builder.args((t) => ({
  archived: t.boolean({
    defaultValue: false,
    description: "False for those in use, true for the archived ones, null for both.",
  }),
}));

export function whereArchived(archived: boolean | null | undefined): { archivedAt?: null | { not: null } } {
  if (archived == null) return {};
  return { archivedAt: archived ? { not: null } : null };
}

export function archivedSql(archived: boolean | null | undefined): Prisma.Sql | undefined {
  if (archived == null) return undefined;
  return archived ? Prisma.sql`"archivedAt" IS NOT NULL` : Prisma.sql`"archivedAt" IS NULL`;
}
