import type { ObjectRef } from "@pothos/core";
import { kindOfId } from "../../platform/ids.ts";
import { builder, type Types } from "./builder.ts";
import type { Context } from "./context.ts";
import type { Loader } from "./loader.ts";

interface Identified {
  id: string;
}

export interface NodeType<Shape> {
  ref: ObjectRef<Types, Shape>;
  find: Loader<Shape | null>;
}

const nodeTypes = new Map<string, { name: string; find: Loader<Identified | null> }>();

const Node = builder.interfaceRef<Identified>("Node").implement({
  description: "Anything that `node` can fetch by its id.",
  fields: (t) => ({ id: t.exposeID("id", { description: "Unique and permanent, and safe in an address." }) }),
  resolveType: ({ id }) => nodeTypes.get(kindOfId(id))?.name,
});

/** Declares a type that `node` can fetch. Add its fields with `builder.objectFields(type.ref, …)`. */
export function defineNode<Shape extends Identified>(
  name: string,
  options: {
    /** What its ids begin with: the argument of `newId`. */
    kind: string;
    description: string;
    /** Must answer null for what the caller may not see. */
    find: Loader<Shape | null>;
  },
): NodeType<Shape> {
  const { kind, description, find } = options;
  nodeTypes.set(kind, { name, find });
  const ref = builder.objectRef<Shape>(name);
  const identified: ObjectRef<Types, Identified> = ref;
  builder.objectType(identified, { description, interfaces: [Node] });
  return { ref, find };
}

/** Adds a query, such as `design(id)`, that fetches one type of node. */
export function defineLookup<Shape>(name: string, { ref, find }: NodeType<Shape>): void {
  const type: ObjectRef<Types, unknown> = ref;
  builder.queryField(name, (t) =>
    t.field({
      type,
      nullable: true,
      description: `The ${name} with this id, or null if there is none that the caller may see.`,
      extensions: { access: "authenticated" },
      args: { id: t.arg.id({ required: true, description: `The ${name}'s id.` }) },
      resolve: (_root, { id }, context: Context) => find(context, id),
    }),
  );
}

builder.queryField("node", (t) =>
  t.field({
    type: Node,
    nullable: true,
    description: "Whatever has this id, or null if there is nothing that the caller may see.",
    extensions: { access: "authenticated" },
    args: { id: t.arg.id({ required: true, description: "Any node's id." }) },
    resolve: (_root, { id }, context) => nodeTypes.get(kindOfId(id))?.find(context, id),
  }),
);
