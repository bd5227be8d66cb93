import { z } from "zod";
import { rowLoader } from "../graphql/loader.ts";

export interface DraftRestore {
  designId: string;
  version: number;
  revisionNumber: number;
}

const eventData = z.object({ changes: z.array(z.object({ field: z.string(), after: z.unknown() })) });

function restoreOf({ designId, data }: { designId: string; data: string }): DraftRestore {
  const { changes } = eventData.parse(JSON.parse(data));
  const numberAt = (name: string): number =>
    z.number().parse(changes.find(({ field }) => field === name)?.after);
  return { designId, version: numberAt("version"), revisionNumber: numberAt("revisionNumber") };
}

/** The last time that a revision was put in the place of a design's draft, from its audit trail. */
export const loadLastRestore = rowLoader(
  async ({ prisma }, designIds) => {
    const events = await prisma.$queryRaw<{ designId: string; data: string }[]>`
      SELECT DISTINCT ON ("designId") "designId", data FROM "AuditEvent"
      WHERE "designId" = ANY(${designIds}) AND type = 'DRAFT_RESTORED'
      ORDER BY "designId", sequence DESC`;
    return events.map(restoreOf);
  },
  ({ designId }) => designId,
);
