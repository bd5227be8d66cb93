import type { User } from "@shorebook/database";
import { groupLoader } from "../../toolkit/graphql/loader.ts";

/** Everyone who has acted in a trail, by name. */
export const listActors = groupLoader(
  ({ prisma }, trailIds) => prisma.$queryRaw<(Pick<User, "id" | "name"> & { trailId: string })[]>`
    SELECT actor."trailId", person.id, person.name
    FROM (SELECT DISTINCT "trailId", "actorId" FROM "AuditEvent" WHERE "trailId" = ANY(${trailIds})) actor
    JOIN "User" person ON person.id = actor."actorId"
    ORDER BY person.name`,
  ({ trailId }) => trailId,
);
