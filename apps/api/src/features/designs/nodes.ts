import type { Design } from "@shorebook/database";
import { kindOfId } from "../../platform/ids.ts";
import { defineConnection } from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { preparedRow, required, rowLoader } from "../../toolkit/graphql/loader.ts";
import { defineNode } from "../../toolkit/graphql/node.ts";
import { designIdOf, type Draft, readDrafts } from "./draft-store.ts";

const loadDesign = preparedRow<Design & { teamId: string }>(`
  SELECT d.id AS key, d.id, "projectId", d.name, d."createdAt", d."archivedAt", "latestRevisionId",
    "latestApprovedRevisionId", "teamId"
  FROM "Design" d JOIN "Project" p ON p.id = "projectId" WHERE d.id = ANY($1)`);

export async function findDesign(context: Context, id: string): Promise<Design | null> {
  const [design, access] = await Promise.all([loadDesign(context, id), context.access()]);
  return design && access.holds("view", { id: design.projectId, teamId: design.teamId }) ? design : null;
}

export const DesignNode = defineNode("Design", {
  kind: "design",
  description: "One cross-section, with an editable draft and numbered revisions.",
  find: findDesign,
});

export const DesignConnection = defineConnection(DesignNode.ref);

const loadDraftRow = rowLoader(
  ({ prisma }, designIds) => readDrafts(prisma, designIds),
  (draft) => draft.designId,
);

/** The draft of a design that the caller can already see. */
export function loadDraft(context: Context, designId: string): Promise<Draft> {
  return required(loadDraftRow(context, designId));
}

export async function findDraft(context: Context, id: string): Promise<Draft | null> {
  const design = kindOfId(id) === "draft" ? await findDesign(context, designIdOf(id)) : null;
  return design && loadDraft(context, design.id);
}

export const DraftNode = defineNode("Draft", {
  kind: "draft",
  description:
    "The editable state of a design. Its results are calculated when asked for, by today's engine.",
  find: findDraft,
});
