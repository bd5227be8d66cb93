import type { AuditEvent, Design } from "@shorebook/database";
import { ApiError } from "../../platform/api-error.ts";
import { LARGEST_PAGE_SIZE } from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { findDesign } from "../designs/nodes.ts";
import type { Source } from "./follow.ts";

export interface DesignChange {
  design: Design;
  event: AuditEvent | null;
}

export async function requireDesign(context: Context, id: string): Promise<Design> {
  const design = await findDesign(context, id);
  if (!design) throw new ApiError("NOT_FOUND", "There is no such design, or you do not have access to it.");
  return design;
}

/** The design as it stands, then each of its events. */
export async function designChanges(context: Context, designId: string): Promise<Source<DesignChange>> {
  const { projectId } = await requireDesign(context, designId);
  const trail = await context.prisma.auditTrail.findUniqueOrThrow({ where: { id: projectId } });
  let seen = trail.length;
  let greeted = false;
  return {
    async read() {
      const events = await context.prisma.auditEvent.findMany({
        where: { designId, trailId: projectId, sequence: { gt: seen } },
        orderBy: { sequence: "asc" },
        take: LARGEST_PAGE_SIZE,
      });
      // Access is read after the events, so that none made after a removal can slip out.
      const design = await requireDesign(context, designId);
      const news = greeted ? events : [null, ...events];
      greeted = true;
      seen = events.at(-1)?.sequence ?? seen;
      return { items: news.map((event) => ({ design, event })), topics: [projectId] };
    },
  };
}
