import { canonicalJson, FIRST_PREVIOUS_HASH, hashEvent, type TrailEvent } from "@shorebook/audit";
import type { Transaction } from "@shorebook/database";
import { newId } from "../platform/ids.ts";
import type { EventType, EventValues } from "./event-types.ts";
import { listChanges } from "./list-changes.ts";

export interface Actor {
  userId: string;
  tokenId?: string | null;
}

export type NewEvent = {
  /** The project's id, or the team's for a change to the team itself. */
  trailId: string;
  actor: Actor;
  subject: { id: string; name: string };
  designId?: string;
} & { [Type in EventType]: { type: Type } & EventValues[Type] }[EventType];

/**
 * Holds a trail until the transaction ends. Taken first, it puts all the writers of a project in
 * single file, so that nothing they go on to read can change under them.
 */
export async function lockTrail(tx: Transaction, trailId: string): Promise<{ length: number; head: string }> {
  const [end] = await tx.$queryRaw<{ length: number; head: string }[]>`
    INSERT INTO "AuditTrail" (id, length, head) VALUES (${trailId}, 0, ${FIRST_PREVIOUS_HASH})
    ON CONFLICT (id) DO UPDATE SET length = "AuditTrail".length
    RETURNING length, head`;
  if (!end) throw new Error(`The trail ${trailId} could not be locked.`);
  return end;
}

/** The names as they are now, and the time by the one clock that all server copies share. */
async function stamp(tx: Transaction, actor: Actor): Promise<Pick<TrailEvent, "actor" | "token" | "at">> {
  const tokenId = actor.tokenId ?? null;
  const [row] = await tx.$queryRaw<{ name: string; tokenName: string | null; now: number }[]>`
    SELECT name, (SELECT name FROM "ApiToken" WHERE id = ${tokenId}) AS "tokenName",
      floor(extract(epoch FROM clock_timestamp()) * 1000)::float8 AS now
    FROM "User" WHERE id = ${actor.userId}`;
  if (!row) throw new Error(`The actor ${actor.userId} has no account.`);
  return {
    actor: { id: actor.userId, name: row.name },
    token: tokenId === null ? null : { id: tokenId, name: row.tokenName ?? "" },
    at: new Date(row.now).toISOString(),
  };
}

/**
 * Appends an event to its trail, inside the transaction of the change that it records. When that
 * commits, a trigger gives the event its place in the feed and notifies every server copy.
 */
export async function recordEvent(tx: Transaction, change: NewEvent): Promise<TrailEvent> {
  const end = await lockTrail(tx, change.trailId);
  const content = {
    trailId: change.trailId,
    sequence: end.length + 1,
    type: change.type,
    ...(await stamp(tx, change.actor)),
    designId: change.designId ?? null,
    data: { subject: { id: change.subject.id, name: change.subject.name }, changes: listChanges(change) },
    previousHash: end.head,
  };
  const event = { ...content, hash: hashEvent(content) };
  const { actor, token, data, ...columns } = event;
  await tx.auditEvent.createMany({
    data: {
      ...columns,
      id: newId("event"),
      actorId: actor.id,
      actorName: actor.name,
      tokenId: token?.id,
      tokenName: token?.name,
      data: canonicalJson(data),
    },
  });
  await tx.auditTrail.updateMany({
    where: { id: event.trailId },
    data: { length: event.sequence, head: event.hash },
  });
  return event;
}
