import type { Revision } from "@shorebook/database";
import { defineConnection } from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { preparedRow, rowLoader } from "../../toolkit/graphql/loader.ts";
import { defineNode } from "../../toolkit/graphql/node.ts";

const loadRevision = preparedRow<Revision & { teamId: string }>(`
  SELECT r.id AS key, r.id, "designId", "projectId", number, message, "draftVersion", engine, hash, "issuedById", "issuedAt", "teamId"
  FROM "Revision" r JOIN "Project" p ON p.id = "projectId" WHERE r.id = ANY($1)`);

export async function findRevision(context: Context, id: string): Promise<Revision | null> {
  const [revision, access] = await Promise.all([loadRevision(context, id), context.access()]);
  return revision && access.holds("view", { id: revision.projectId, teamId: revision.teamId })
    ? revision
    : null;
}

export const RevisionNode = defineNode("Revision", {
  kind: "revision",
  description: "A design and its results, frozen when it was issued. Its results are never recalculated.",
  find: findRevision,
});

export const RevisionConnection = defineConnection(RevisionNode.ref);

const loadNumbered = rowLoader(
  ({ prisma }, keys) => {
    const places = keys
      .map((key) => key.split(" "))
      .map(([designId, number]) => ({ designId, number: Number(number) }));
    return prisma.revision.findMany({ where: { OR: places } });
  },
  ({ designId, number }) => `${designId} ${number}`,
);

/** A revision of a design that the caller can already see. */
export function loadRevisionByNumber(
  context: Context,
  designId: string,
  number: number,
): Promise<Revision | null> {
  return loadNumbered(context, `${designId} ${number}`);
}
