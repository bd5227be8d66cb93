import type { Design as DesignDocument } from "@shorebook/calc";
import type { Revision, Transaction } from "@shorebook/database";

export interface Draft {
  id: string;
  designId: string;
  version: number;
  document: DesignDocument;
  updatedAt: Date;
  updatedById: string;
}

/** A design and its one draft share the part of their ids that follows the kind. */
export const draftIdOf = (designId: string): string => designId.replace(/^design_/, "draft_");
export const designIdOf = (draftId: string): string => draftId.replace(/^draft_/, "design_");

type DraftRow = Omit<Draft, "id" | "document"> & { body: string; loads: string | null };

/** One statement, so that a save between two could not pair one version's loads with another's soil. */
export async function readDrafts(database: Transaction, designIds: string[]): Promise<Draft[]> {
  const rows = await database.$queryRaw<DraftRow[]>`
    SELECT "designId", version, body, "updatedAt", "updatedById",
      (SELECT string_agg(body, ',' ORDER BY position) FROM "DraftLoad" WHERE "designId" = d."designId") AS loads
    FROM "Draft" d WHERE "designId" = ANY(${designIds})`;
  return rows.map(({ body, loads, ...row }) => {
    const document: DesignDocument = JSON.parse(body);
    if (loads !== null) document.loads = JSON.parse(`[${loads}]`);
    return { ...row, id: draftIdOf(row.designId), document };
  });
}

export async function readDraft(database: Transaction, designId: string): Promise<Draft> {
  const [draft] = await readDrafts(database, [designId]);
  if (!draft) throw new Error(`The design ${designId} has no draft.`);
  return draft;
}

/** The draft as it was at a version, or undefined if it never had that one. */
export async function readDraftVersion(
  database: Transaction,
  designId: string,
  version: number,
): Promise<DesignDocument | undefined> {
  const row = await database.draftVersion.findUnique({ where: { designId_version: { designId, version } } });
  const document: DesignDocument | undefined = row ? JSON.parse(row.document) : undefined;
  return document;
}

function loadRows(designId: string, { loads = [] }: DesignDocument) {
  return loads.map((load, position) => ({
    designId,
    loadId: load.id,
    position,
    kind: load.kind,
    body: JSON.stringify(load),
  }));
}

/** The saved version of some draft that a copy or a restore takes its content from. */
export interface Origin {
  sourceDesignId: string;
  sourceVersion: number;
}

export function originOf({ designId, draftVersion }: Revision): Origin {
  return { sourceDesignId: designId, sourceVersion: draftVersion };
}

interface NewVersion {
  designId: string;
  document: DesignDocument;
  authorId: string;
  origin?: Origin;
}

/** Stores the next version of a draft, or its first. Only the loads that changed are rewritten. */
export async function writeDraft(
  tx: Transaction,
  { designId, document, authorId, origin }: NewVersion,
  previous?: Draft,
): Promise<number> {
  const version = (previous?.version ?? 0) + 1;
  const body = JSON.stringify({ ...document, loads: document.loads && [] });
  const state = { version, body, updatedAt: new Date(), updatedById: authorId };
  await tx.draft.upsert({ where: { designId }, create: { designId, ...state }, update: state });
  await tx.draftVersion.createMany({
    data: { designId, version, authorId, document: JSON.stringify(document) },
  });
  if (origin) await tx.draftOrigin.createMany({ data: { designId, version, ...origin } });

  const [before, after] = [
    previous ? loadRows(designId, previous.document) : [],
    loadRows(designId, document),
  ];
  const stale = before.filter(({ body, position }) => after[position]?.body !== body);
  const fresh = after.filter(({ body, position }) => before[position]?.body !== body);
  if (stale.length > 0)
    await tx.draftLoad.deleteMany({ where: { designId, loadId: { in: stale.map(({ loadId }) => loadId) } } });
  if (fresh.length > 0) await tx.draftLoad.createMany({ data: fresh });
  return version;
}
