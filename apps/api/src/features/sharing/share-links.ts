import { sha256 } from "@shorebook/audit";
import type { Design, PrismaClient, Revision } from "@shorebook/database";
import { authorizeRevision } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { newSecret, standingOf, useIsWorthNoting } from "../../access/secrets.ts";
import { newId } from "../../platform/ids.ts";
import { checkExpiry, checkName, DAY } from "../../platform/input-rules.ts";
import { notFound } from "../../platform/refusal.ts";
import { recordEvent } from "../../trail/record-event.ts";

export const SHARE_DAYS = { usual: 30, most: 366 };

function eventOn({ actor }: Change, { id, design }: Revision & { design: Design }) {
  return { trailId: design.projectId, designId: design.id, actor, subject: { id, name: design.name } };
}

export async function createShareLink(
  change: Change,
  input: { revisionId: string; label?: string | null; expiresAt?: Date | null },
): Promise<{ shareLink: string; token: string; url: string }> {
  const { tx, actor, publicUrl } = change;
  const revision = await authorizeRevision(change, input.revisionId, "share");
  const label = input.label?.trim() ? checkName(input.label, "label") : null;
  const expiresAt = checkExpiry(
    input.expiresAt ?? new Date(Date.now() + SHARE_DAYS.usual * DAY),
    SHARE_DAYS.most,
  );
  const { secret, secretHash } = newSecret();
  const { id } = await tx.shareLink.create({
    data: {
      id: newId("share"),
      secretHash,
      revisionId: revision.id,
      label,
      expiresAt,
      createdById: actor.userId,
    },
  });
  await recordEvent(tx, {
    ...eventOn(change, revision),
    type: "SHARE_LINK_CREATED",
    after: { shareLinkId: id, revisionNumber: revision.number, label, expiresAt },
  });
  return { shareLink: id, token: secret, url: `${publicUrl}/shared/${secret}` };
}

export async function revokeShareLink(
  change: Change,
  { shareLinkId }: { shareLinkId: string },
): Promise<{ shareLink: string }> {
  const { tx } = change;
  const naming = { field: "shareLinkId", noun: "share link" };
  const link = await tx.shareLink.findUnique({ where: { id: shareLinkId } });
  if (!link) throw notFound(naming.field, naming.noun);
  const revision = await authorizeRevision(change, link.revisionId, "share", naming);
  const { count } = await tx.shareLink.updateMany({
    where: { id: link.id, revokedAt: null },
    data: { revokedAt: new Date() },
  });
  if (count > 0) {
    await recordEvent(tx, {
      ...eventOn(change, revision),
      type: "SHARE_LINK_REVOKED",
      before: { shareLinkId, revisionNumber: revision.number, label: link.label },
    });
  }
  return { shareLink: link.id };
}

export type SharedRevision = Revision & {
  designName: string;
  issuedByName: string;
  isLatest: boolean;
  expiresAt: Date;
};

/** The revision behind a link that still works. Holding the secret is the only access that it takes. */
export async function openShareLink(prisma: PrismaClient, token: string): Promise<SharedRevision | null> {
  const link = await prisma.shareLink.findUnique({
    where: { secretHash: sha256(token) },
    include: { revision: { include: { design: true, issuedBy: true } } },
  });
  if (!link || standingOf(link) !== "ACTIVE") return null;
  if (useIsWorthNoting(link.lastUsedAt)) {
    await prisma.shareLink.update({ where: { id: link.id }, data: { lastUsedAt: new Date() } });
  }
  const { design, issuedBy, ...revision } = link.revision;
  const isLatest = design.latestRevisionId === revision.id;
  return {
    ...revision,
    designName: design.name,
    issuedByName: issuedBy.name,
    isLatest,
    expiresAt: link.expiresAt,
  };
}
