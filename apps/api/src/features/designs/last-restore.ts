import { valueAfter } from "@shorebook/audit";
import type { AuditEvent } from "@shorebook/database";
import { z } from "zod";
import { rowLoader } from "../../toolkit/graphql/loader.ts";
import { dataOf } from "../../trail/stored-event.ts";

export interface DraftRestore {
  designId: string;
  version: number;
  revisionNumber: number;
}

type RestoreEvent = Pick<AuditEvent, "data"> & { designId: string };

function restoreOf(event: RestoreEvent): DraftRestore {
  const data = dataOf(event);
  const numberAt = (field: string): number => z.number().parse(valueAfter(data, field));
  return {
    designId: event.designId,
    version: numberAt("version"),
    revisionNumber: numberAt("revisionNumber"),
  };
}

/** The last time that a revision was put in the place of a design's draft, from its audit trail. */
export const loadLastRestore = rowLoader(
  async ({ prisma }, designIds) => {
    const events = await prisma.$queryRaw<RestoreEvent[]>`
      SELECT DISTINCT ON ("designId") "designId", data FROM "AuditEvent"
      WHERE "designId" = ANY(${designIds}) AND type = 'DRAFT_RESTORED'
      ORDER BY "designId", sequence DESC`;
    return events.map(restoreOf);
  },
  ({ designId }) => designId,
);
