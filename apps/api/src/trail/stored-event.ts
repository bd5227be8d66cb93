import { type EventData, eventDataSchema, type TrailEvent } from "@shorebook/audit";
import type { AuditEvent } from "@shorebook/database";

/** Damaged data must not hide the rest of a trail. It cannot give the event's hash, so verification names it. */
const UNREADABLE: EventData = { subject: { id: "", name: "(unreadable)" }, changes: [] };

export function dataOf(row: Pick<AuditEvent, "data">): EventData {
  try {
    return eventDataSchema.parse(JSON.parse(row.data));
  } catch {
    return UNREADABLE;
  }
}

/** An event in the form that is hashed and exported. */
export function toTrailEvent(row: AuditEvent): TrailEvent {
  return {
    sequence: row.sequence,
    type: row.type,
    at: row.at.toISOString(),
    actor: { id: row.actorId, name: row.actorName },
    token: row.tokenId === null ? null : { id: row.tokenId, name: row.tokenName ?? "" },
    trailId: row.trailId,
    designId: row.designId,
    data: dataOf(row),
    previousHash: row.previousHash,
    hash: row.hash,
  };
}
