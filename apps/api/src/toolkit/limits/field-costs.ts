import type { GraphQLField, GraphQLNamedType } from "graphql";
import { LIMITS } from "./limits.ts";

/** The length taken for a list that has no pages, such as a design's loads. */
export const ASSUMED_LIST_SIZE = 5;

/** The length taken for a page whose size is not given. Few lists fill the default page. */
export const ASSUMED_PAGE_SIZE = 20;

/** Fields that cannot state their own cost: the first is graphql's, and the others share a draft's declaration. */
const COSTS = new Map([
  ["Query.__schema", LIMITS.cost / 2],
  ["Revision.results", 100],
  ["SharedRevision.results", 100],
]);

export function ownCost(
  parent: GraphQLNamedType,
  { name, extensions }: GraphQLField<unknown, unknown>,
): number {
  return COSTS.get(`${parent.name}.${name}`) ?? extensions.cost ?? 1;
}
