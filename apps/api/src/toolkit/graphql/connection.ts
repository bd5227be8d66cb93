import type { ObjectRef } from "@pothos/core";
import { ApiError } from "../../platform/api-error.ts";
import { builder, type Types } from "./builder.ts";

export const DEFAULT_PAGE_SIZE = 50;
export const LARGEST_PAGE_SIZE = 100;

export interface Edge<Row> {
  cursor: string;
  node: Row;
}

export interface Page<Row> {
  edges: Edge<Row>[];
  hasNextPage: boolean;
  hasPreviousPage: boolean;
}

const PageInfo = builder.objectRef<Page<unknown>>("PageInfo").implement({
  description: "Where a page stands in its list.",
  fields: (t) => ({
    hasNextPage: t.exposeBoolean("hasNextPage", { description: "Whether more follows this page." }),
    hasPreviousPage: t.exposeBoolean("hasPreviousPage", { description: "Whether more precedes this page." }),
    startCursor: t.string({
      nullable: true,
      description: "Pass it as `before` to get the previous page. Null on an empty page.",
      resolve: ({ edges }) => edges[0]?.cursor,
    }),
    endCursor: t.string({
      nullable: true,
      description: "Pass it as `after` to get the next page. Null on an empty page.",
      resolve: ({ edges }) => edges.at(-1)?.cursor,
    }),
  }),
});

/** Declares the Relay types `NameConnection` and `NameEdge`. */
export function defineConnection<Row>(row: ObjectRef<Types, Row>): {
  ref: ObjectRef<Types, Page<Row>>;
  edge: ObjectRef<Types, Edge<Row>>;
} {
  const type: ObjectRef<Types, unknown> = row;
  const edge = builder.objectRef<Edge<Row>>(`${row.name}Edge`);
  edge.implement({
    description: `One ${row.name} and its place in a list.`,
    fields: (t) => ({
      cursor: t.string({ description: "Its place, for `after` or `before`.", resolve: (e) => e.cursor }),
      node: t.field({ type, description: "The item.", resolve: (e) => e.node }),
    }),
  });
  const ref = builder.objectRef<Page<Row>>(`${row.name}Connection`);
  ref.implement({
    description: `One page of a list of ${row.name} items.`,
    fields: (t) => ({
      nodes: t.field({
        type: [type],
        description: "The items.",
        resolve: ({ edges }) => edges.map(({ node }) => node),
      }),
      edges: t.field({ type: [edge], description: "The items with their cursors.", resolve: (p) => p.edges }),
      pageInfo: t.field({ type: PageInfo, description: "Where this page stands.", resolve: (page) => page }),
    }),
  });
  return { ref, edge };
}

const sizes = `${DEFAULT_PAGE_SIZE} unless given, and at most ${LARGEST_PAGE_SIZE}`;

export const pageArgs = builder.args((t) => ({
  first: t.int({ description: `How many items to give from the start: ${sizes}.` }),
  after: t.string({ description: "Give only items after this cursor." }),
  last: t.int({ description: `How many items to give from the end, in place of \`first\`.` }),
  before: t.string({ description: "Give only items before this cursor." }),
}));

export interface PageArguments {
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
}

/** What to fetch, in the words of a Prisma query. */
export interface PageQuery<Key> {
  range: { gt?: Key; lt?: Key };
  order: "asc" | "desc";
  take: number;
}

export interface PageSource<Row, Key> {
  /** Ascending unless given. */
  order?: "asc" | "desc";
  cursorOf(row: NoInfer<Row>): string;
  /** Undefined for a cursor that this list never gave. */
  parseCursor(cursor: string): Key | undefined;
  fetch(query: PageQuery<Key>): Promise<Row[] | null>;
}

/** Pages by key, not by offset, so that a late page costs what the first does and nothing shifts. */
export async function paginate<Row, Key>(
  args: PageArguments,
  source: PageSource<Row, Key>,
): Promise<Page<Row>> {
  if (args.first != null && args.last != null) throw new ApiError("INVALID", "Give first or last, not both.");
  const size = args.first ?? args.last ?? DEFAULT_PAGE_SIZE;
  if (size < 0) throw new ApiError("INVALID", `A page cannot hold ${size} items.`);
  if (size > LARGEST_PAGE_SIZE) {
    throw new ApiError("LIMIT_EXCEEDED", `A page holds at most ${LARGEST_PAGE_SIZE} items, not ${size}.`);
  }
  const [after, before] = [args.after, args.before].map((cursor) => {
    if (cursor == null) return undefined;
    const key = source.parseCursor(cursor);
    if (key === undefined) throw new ApiError("INVALID", "That cursor is not from this list.");
    return key;
  });
  const ascending = source.order !== "desc";
  const backward = args.last != null || (args.first == null && before !== undefined && after === undefined);
  const found = await source.fetch({
    range: ascending ? { gt: after, lt: before } : { gt: before, lt: after },
    order: ascending === backward ? "desc" : "asc",
    take: size + 1,
  });
  const rows = found?.slice(0, size) ?? [];
  const more = (found?.length ?? 0) > size;
  return {
    edges: (backward ? rows.reverse() : rows).map((node) => ({ cursor: source.cursorOf(node), node })),
    hasNextPage: backward ? before !== undefined : more,
    hasPreviousPage: backward ? more : after !== undefined,
  };
}

/** Spread into a source whose rows are ordered by id, which is by age. */
export const byId = {
  cursorOf: ({ id }: { id: string }): string => id,
  parseCursor: (cursor: string): string | undefined => (/^[a-z]+_\w+$/i.test(cursor) ? cursor : undefined),
};

/** A page of a short list that is already in memory, in the order of its ids. */
export function sliceById<Row extends { id: string }>(
  rows: Row[],
  { range, order, take }: PageQuery<string>,
): Row[] {
  const within = rows.filter(({ id }) => id > (range.gt ?? "") && (range.lt === undefined || id < range.lt));
  return (order === "asc" ? within : within.reverse()).slice(0, take);
}

export function parseIntegerCursor(cursor: string): number | undefined {
  return /^\d{1,9}$/.test(cursor) ? Number(cursor) : undefined;
}

const Order = builder.enumType("Order", {
  description: "The order of a list in time.",
  values: {
    OLDEST_FIRST: { value: "asc", description: "The oldest comes first." },
    NEWEST_FIRST: { value: "desc", description: "The newest comes first." },
  } as const,
});

export const orderArg = builder.args((t) => ({
  order: t.field({ type: Order, required: true, defaultValue: "asc", description: "The order of the list." }),
}));
