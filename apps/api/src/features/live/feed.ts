import type { AuditEvent, Prisma } from "@shorebook/database";
import { ApiError } from "../../platform/api-error.ts";
import {
  type Edge,
  LARGEST_PAGE_SIZE,
  type Page,
  type PageArguments,
  paginate,
} from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { findProject } from "../projects/nodes.ts";
import type { Source } from "./follow.ts";

export interface FeedFilter {
  projectId?: string | null;
  types?: string[] | null;
}

interface FeedView {
  /** The last position that had been committed when the view was taken. */
  end: bigint;
  trailIds: string[];
}

type PlacedEvent = AuditEvent & { position: bigint };

const CURSOR = /^feed:(\d{1,18})$/;

function cursorOf({ position }: PlacedEvent): string {
  return `feed:${position}`;
}

/** The end is read before the roles: a project made up to that end is then sure to be among the trails. */
async function viewFeed(context: Context, { projectId }: FeedFilter): Promise<FeedView> {
  const { _max } = await context.prisma.feedEntry.aggregate({ _max: { position: true } });
  const end = _max.position ?? 0n;
  context.refresh();
  if (projectId != null) {
    if (await findProject(context, projectId)) return { end, trailIds: [projectId] };
    throw new ApiError("NOT_FOUND", "There is no such project, or you do not have access to it.");
  }
  const access = await context.access();
  const projects = await context.prisma.project.findMany({
    where: access.visibleProjects,
    select: { id: true },
  });
  return { end, trailIds: [...access.visibleTeamIds, ...projects.map(({ id }) => id)] };
}

function parseCursor(cursor: string, { end }: FeedView): bigint {
  const digits = CURSOR.exec(cursor)?.[1];
  if (digits === undefined) throw new ApiError("INVALID", "That cursor is not from the event feed.");
  if (BigInt(digits) > end) {
    throw new ApiError("INVALID", "That cursor lies past the end of the feed. Was an older backup restored?");
  }
  return BigInt(digits);
}

async function readFeed(
  { prisma }: Context,
  view: FeedView,
  { types }: FeedFilter,
  query: { range: Prisma.BigIntFilter; order: Prisma.SortOrder; take: number },
): Promise<PlacedEvent[]> {
  const entries = await prisma.feedEntry.findMany({
    where: {
      trailId: { in: view.trailIds },
      position: { ...query.range, lte: view.end },
      event: types ? { type: { in: types } } : undefined,
    },
    include: { event: true },
    orderBy: { position: query.order },
    take: query.take,
  });
  return entries.map(({ event, position }) => ({ ...event, position }));
}

export async function pageOfFeed(
  context: Context,
  args: PageArguments & FeedFilter,
): Promise<Page<AuditEvent>> {
  const view = await viewFeed(context, args);
  return paginate(args, {
    cursorOf,
    parseCursor: (cursor) => parseCursor(cursor, view),
    fetch: (query) => readFeed(context, view, args, query),
  });
}

/** Every event after a cursor, or from now on. */
export async function feedAfter(
  context: Context,
  args: FeedFilter & { after?: string | null },
): Promise<Source<Edge<AuditEvent>>> {
  const start = await viewFeed(context, args);
  let seen = args.after == null ? start.end : parseCursor(args.after, start);
  return {
    async read() {
      const view = await viewFeed(context, args);
      const take = LARGEST_PAGE_SIZE;
      const events = await readFeed(context, view, args, { range: { gt: seen }, order: "asc", take });
      seen = events[take - 1]?.position ?? view.end;
      return { items: events.map((node) => ({ cursor: cursorOf(node), node })), topics: view.trailIds };
    },
  };
}
