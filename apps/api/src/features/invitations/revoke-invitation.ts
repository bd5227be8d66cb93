import type { Change } from "../../access/change.ts";
import { notFound, refusal } from "../../platform/refusal.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { authorizeScope } from "../members/scope.ts";
import { subjectOf } from "./find-invitation.ts";

export async function revokeInvitation(
  change: Change,
  { invitationId: id }: { invitationId: string },
): Promise<{ invitation: string }> {
  const { tx, actor } = change;
  const field = "invitationId";
  const found = await tx.invitation.findUnique({ where: { id } });
  if (!found) throw notFound(field, "invitation");
  const place = await authorizeScope(change, found, "manage", { field, noun: "invitation" });
  const { acceptedAt, revokedAt } = await tx.invitation.findUniqueOrThrow({ where: { id } });
  if (acceptedAt)
    throw refusal("CONFLICT", field, "This invitation has been accepted. Remove the member instead.");
  if (!revokedAt) {
    await tx.invitation.update({ where: { id }, data: { revokedAt: new Date() } });
    await recordEvent(tx, {
      trailId: place.id,
      actor,
      type: "INVITATION_REVOKED",
      subject: subjectOf(found),
    });
  }
  return { invitation: id };
}
