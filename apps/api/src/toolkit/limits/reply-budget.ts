import { setImmediate as yieldToOthers } from "node:timers/promises";
import {
  defaultFieldResolver,
  getNullableType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isListType,
  isObjectType,
  Kind,
  type SelectionSetNode,
} from "graphql";
import { count, limitExceeded, LIMITS } from "./limits.ts";

/** How many values a reply may build before other requests get a turn: some tens of milliseconds' work. */
const VALUES_PER_TURN = 20_000;

interface Account {
  spent: number;
  turns: number;
  /** Resolves when the reply's latest turn comes. Unset during its first. */
  turn?: Promise<void>;
  refusal?: Error;
}

/** Keyed by an execution's variables, the one object that is new for each request and subscription event. */
const accounts = new WeakMap<object, Account>();
const widths = new WeakMap<SelectionSetNode, number>();

/** How many fields a selection asks of each item. */
function widthOf(set: SelectionSetNode | undefined, fragments: GraphQLResolveInfo["fragments"]): number {
  if (!set) return 0;
  let width = widths.get(set);
  if (width !== undefined) return width;
  width = 0;
  for (const node of set.selections) {
    if (node.kind === Kind.FIELD) width += 1;
    else
      width += widthOf(
        (node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value])?.selectionSet,
        fragments,
      );
  }
  widths.set(set, width);
  return width;
}

function charge(list: unknown, { variableValues, fieldNodes, fragments }: GraphQLResolveInfo): unknown {
  if (!Array.isArray(list)) return list;
  let account = accounts.get(variableValues);
  if (!account) accounts.set(variableValues, (account = { spent: 0, turns: 0 }));
  const width = fieldNodes.reduce((sum, { selectionSet }) => sum + widthOf(selectionSet, fragments), 0);
  account.spent += list.length * Math.max(1, width);
  if (account.spent > LIMITS.values) {
    const message = `The reply would pass the limit of ${count(LIMITS.values)} values. Ask for less at once.`;
    // Thrown, it would abandon the list items still waiting for their turn, and their rejections go unhandled.
    return Promise.reject((account.refusal ??= limitExceeded("values", message)));
  }
  if (account.spent > (account.turns + 1) * VALUES_PER_TURN) {
    account.turns = Math.floor(account.spent / VALUES_PER_TURN);
    account.turn = (account.turn ?? Promise.resolve()).then(() => yieldToOthers());
  }
  return account.turn ? account.turn.then(() => list) : list;
}

/**
 * A query's cost is an estimate, because the length of a design's lists is known only once it is read. This
 * stops the reply that turns out far larger, such as every load at every depth of fifty load cases, and
 * builds a large one in turns, so that it does not hold up other callers.
 */
export function limitReplies(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith("__")) continue;
    for (const field of Object.values(type.getFields())) {
      if (!isListType(getNullableType(field.type))) continue;
      const resolve = field.resolve ?? defaultFieldResolver;
      field.resolve = (source, args, context, info) => {
        const list = resolve(source, args, context, info);
        return list instanceof Promise ? list.then((items) => charge(items, info)) : charge(list, info);
      };
    }
  }
  return schema;
}
