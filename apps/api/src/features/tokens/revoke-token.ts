import type { Change } from "../../access/change.ts";
import { notFound } from "../../platform/refusal.ts";
import { lockTrail, recordEvent } from "../../trail/record-event.ts";
import { trailsOfToken } from "./token-trails.ts";

export async function revokeToken(
  { tx, actor }: Change,
  input: { apiTokenId: string },
): Promise<{ apiToken: string }> {
  const token = await tx.apiToken.findFirst({ where: { id: input.apiTokenId, userId: actor.userId } });
  if (!token) throw notFound("apiTokenId", "token");
  const trailIds = await trailsOfToken(tx, token);
  for (const trailId of trailIds) await lockTrail(tx, trailId);
  const { count } = await tx.apiToken.updateMany({
    where: { id: token.id, revokedAt: null },
    data: { revokedAt: new Date() },
  });
  if (count > 0) {
    for (const trailId of trailIds)
      await recordEvent(tx, { trailId, actor, type: "TOKEN_REVOKED", subject: token });
  }
  return { apiToken: token.id };
}
