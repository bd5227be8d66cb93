import type { Design as DesignDocument, Results } from "@shorebook/calc";
import { parseSnapshot, type Snapshot } from "@shorebook/changes";
import type { Transaction } from "@shorebook/database";
import { ApiError } from "../../platform/api-error.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { batchLoader, perRequest, preparedRow, required, rowLoader } from "../../toolkit/graphql/loader.ts";
import { parseAsStored, parseOverview } from "./stored-text.ts";

// Whoever calls these has checked access.

/** The most stored text that one request may read, unless it is that of a single revision. */
const MOST_BYTES = 64e6;

/** Canonical JSON sorts its keys, so the document comes first and the results need not leave the database. */
async function readDocuments(
  database: Transaction,
  ids: string[],
): Promise<{ id: string; document: DesignDocument }[]> {
  const rows = await database.$queryRaw<{ id: string; head: string }[]>`
    SELECT "revisionId" AS id, split_part(text, ',"engine":"', 1) || '}' AS head
    FROM "RevisionContent" WHERE "revisionId" = ANY(${ids})`;
  return rows.map(({ id, head }) => ({ id, document: parseAsStored(head).document }));
}

export async function readStoredDocument(database: Transaction, revisionId: string): Promise<DesignDocument> {
  return (await required(readDocuments(database, [revisionId]).then(([row]) => row))).document;
}

const loadDocumentRow = rowLoader(
  ({ prisma }, ids) => readDocuments(prisma, ids),
  (row) => row.id,
);

export async function loadDocument(context: Context, revisionId: string): Promise<DesignDocument> {
  return (await required(loadDocumentRow(context, revisionId))).document;
}

const loadOverviewRow = preparedRow<{ overview: string }>(
  `SELECT "revisionId" AS key, overview FROM "RevisionContent" WHERE "revisionId" = ANY($1)`,
);

/** The results with their lists of detail empty. */
export async function loadOverview(context: Context, revisionId: string): Promise<Results> {
  return parseOverview((await required(loadOverviewRow(context, revisionId))).overview);
}

const tallyOf = perRequest(() => ({ bytes: 0, revisions: 0 }));

/** A design at every limit stores tens of megabytes, and a page of those would exhaust the server's memory. */
async function refuseTooMuch(context: Context, ids: string[]): Promise<void> {
  const [size] = await context.prisma.$queryRaw<{ bytes: number }[]>`
    SELECT sum(octet_length(text))::float8 AS bytes FROM "RevisionContent" WHERE "revisionId" = ANY(${ids})`;
  const total = tallyOf(context);
  total.bytes += size?.bytes ?? 0;
  total.revisions += ids.length;
  if (total.revisions > 1 && total.bytes > MOST_BYTES) {
    const message = `These revisions' results are over the limit of ${MOST_BYTES / 1e6} MB for one request. Ask for the points and steps of fewer at once.`;
    throw new ApiError("LIMIT_EXCEEDED", message, { limit: "storedResults" });
  }
}

export async function readText(database: Transaction, revisionId: string): Promise<string> {
  return (await database.revisionContent.findUniqueOrThrow({ where: { revisionId }, select: { text: true } }))
    .text;
}

const loadTextRow = rowLoader(
  async (context, ids) => {
    await refuseTooMuch(context, ids);
    return context.prisma.revisionContent.findMany({
      where: { revisionId: { in: ids } },
      select: { revisionId: true, text: true },
    });
  },
  (row) => row.revisionId,
);

export async function loadText(context: Context, revisionId: string): Promise<string> {
  return (await required(loadTextRow(context, revisionId))).text;
}

export const loadWholeResults = batchLoader<Results>((context, ids) =>
  Promise.all(ids.map(async (id) => parseSnapshot(await loadText(context, id)).results)),
);

/** The document and the overview of the results. */
export async function loadContent(context: Context, revisionId: string): Promise<Snapshot> {
  const [document, results] = await Promise.all([
    loadDocument(context, revisionId),
    loadOverview(context, revisionId),
  ]);
  return { document, results };
}

/** The same, within a change. */
export async function readContent(tx: Transaction, revisionId: string): Promise<Snapshot> {
  const { overview } = await tx.revisionContent.findUniqueOrThrow({
    where: { revisionId },
    select: { overview: true },
  });
  return { document: await readStoredDocument(tx, revisionId), results: parseOverview(overview) };
}
