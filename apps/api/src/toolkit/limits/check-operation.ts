import {
  type DocumentNode,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isAbstractType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionNode,
  type SelectionSetNode,
  TypeMetaFieldDef,
  valueFromASTUntyped,
} from "graphql";
import { ApiError } from "../../platform/api-error.ts";
import { ASSUMED_LIST_SIZE, ASSUMED_PAGE_SIZE, ownCost } from "./field-costs.ts";
import { count, limitExceeded, LIMITS } from "./limits.ts";

export interface Operation {
  schema: GraphQLSchema;
  /** Already validated: its fields exist and its fragments do not loop. */
  document: DocumentNode;
  operation: OperationDefinitionNode;
  variables?: Readonly<Record<string, unknown>> | null;
}

interface Size {
  depth: number;
  aliases: number;
  /** An estimate of the values in the reply, plus a charge for each calculation. */
  cost: number;
}

type Field = GraphQLField<unknown, unknown>;

const NOTHING: Size = { depth: 0, aliases: 0, cost: 0 };

function fieldOf(type: GraphQLNamedType, name: string): Field | undefined {
  if (name === "__schema") return SchemaMetaFieldDef;
  if (name === "__type") return TypeMetaFieldDef;
  return isObjectType(type) || isInterfaceType(type) ? type.getFields()[name] : undefined;
}

function variablesWithDefaults({ operation, variables }: Operation): Record<string, unknown> {
  const defaults = (operation.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue && valueFromASTUntyped(defaultValue),
  ]);
  return { ...Object.fromEntries(defaults), ...variables };
}

/** How many times a field's selection will be resolved: the page size, or the length of a list. */
function timesResolved(parent: GraphQLNamedType, field: Field, argument: (name: string) => unknown): number {
  if (field.args.some(({ name }) => name === "first")) {
    const sizes = [argument("first"), argument("last")].filter((size) => typeof size === "number");
    for (const size of sizes) {
      if (size < 0) throw new ApiError("BAD_USER_INPUT", `The page size of "${field.name}" is negative.`);
      if (size > LIMITS.pageSize) {
        const message = `The page size of "${field.name}" is ${size}; the limit is ${LIMITS.pageSize}.`;
        throw limitExceeded("pageSize", message);
      }
    }
    return sizes.length > 0 ? Math.max(1, ...sizes) : ASSUMED_PAGE_SIZE;
  }
  // A connection's lists were counted at its page size, and the schema's own lists are charged as a whole.
  if (!isListType(getNullableType(field.type)) || /^__|Connection$/.test(parent.name)) return 1;
  return ASSUMED_LIST_SIZE;
}

export function measureOperation(request: Operation): Size {
  const { schema, document, operation } = request;
  const variables = variablesWithDefaults(request);
  const fragments = new Map(
    document.definitions
      .filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION)
      .map((fragment) => [fragment.name.value, fragment]),
  );
  // Each set is measured once, or fragments that spread each other twice would take exponential time.
  const measured = new Map<SelectionSetNode, Size>();

  function measureField(node: FieldNode, parent: GraphQLNamedType): Size {
    const aliases = node.alias ? 1 : 0;
    const field = fieldOf(parent, node.name.value);
    if (!field) return { depth: 1, aliases, cost: 0 };
    const times = timesResolved(parent, field, (name) => {
      const given = node.arguments?.find((argument) => argument.name.value === name);
      const value = given && valueFromASTUntyped(given.value, variables);
      return value ?? field.args.find((argument) => argument.name === name)?.defaultValue;
    });
    const inner = node.selectionSet ? measureSet(node.selectionSet, getNamedType(field.type)) : NOTHING;
    return {
      depth: inner.depth + 1,
      aliases: inner.aliases + aliases,
      cost: ownCost(parent, field) + times * inner.cost,
    };
  }

  function measureSelection(node: SelectionNode, parent: GraphQLNamedType): [GraphQLNamedType, Size] {
    if (node.kind === Kind.FIELD) return [parent, measureField(node, parent)];
    const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value);
    if (!fragment) return [parent, NOTHING];
    const type = (fragment.typeCondition && schema.getType(fragment.typeCondition.name.value)) ?? parent;
    return [type, measureSet(fragment.selectionSet, type)];
  }

  function measureSet(set: SelectionSetNode, parent: GraphQLNamedType): Size {
    const known = measured.get(set);
    if (known) return known;
    const size = { ...NOTHING };
    // A value has one concrete type, so of the fragments on different ones only the dearest counts.
    const costByType = new Map<GraphQLNamedType, number>();
    for (const node of set.selections) {
      const [type, { depth, aliases, cost }] = measureSelection(node, parent);
      size.depth = Math.max(size.depth, depth);
      size.aliases += aliases;
      if (isAbstractType(parent) && isObjectType(type))
        costByType.set(type, (costByType.get(type) ?? 0) + cost);
      else size.cost += cost;
    }
    size.cost += Math.max(0, ...costByType.values());
    measured.set(set, size);
    return size;
  }

  const root = schema.getRootType(operation.operation);
  return root ? measureSet(operation.selectionSet, root) : NOTHING;
}

/** Throws LIMIT_EXCEEDED, naming the limit, for an operation too large to run. */
export function checkOperation(request: Operation): void {
  const { depth, aliases, cost } = measureOperation(request);
  if (depth > LIMITS.depth) {
    throw limitExceeded("depth", `The query's depth is ${depth}; the limit is ${LIMITS.depth}.`);
  }
  if (aliases > LIMITS.aliases) {
    throw limitExceeded(
      "aliases",
      `The query has ${count(aliases)} aliases; the limit is ${LIMITS.aliases}.`,
    );
  }
  if (cost > LIMITS.cost) {
    const message = `The query's cost is ${count(cost)}; the limit is ${count(LIMITS.cost)}. Ask for smaller pages or fewer fields.`;
    throw limitExceeded("cost", message);
  }
}
