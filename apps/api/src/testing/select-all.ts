import {
  getNamedType,
  type GraphQLField,
  type GraphQLNamedType,
  isAbstractType,
  isObjectType,
  isRequiredArgument,
} from "graphql";
import { schema } from "../server/schema.ts";

function isNode(type: GraphQLNamedType): boolean {
  return isObjectType(type) && type.getInterfaces().some(({ name }) => name === "Node");
}

export const NODE_TYPES: string[] = Object.values(schema.getTypeMap())
  .filter(isNode)
  .map(({ name }) => name);

/** Fields to leave out, as `Type.field`. */
type Skipped = readonly string[];

function selectField(
  parent: GraphQLNamedType,
  field: GraphQLField<unknown, unknown>,
  skipped: Skipped,
): string {
  if (field.args.some(isRequiredArgument) || skipped.includes(`${parent.name}.${field.name}`)) return "";
  const type = getNamedType(field.type);
  if (!isObjectType(type) && !isAbstractType(type)) return field.name;
  return `${field.name} { ${selectWithin(type, skipped)} }`;
}

function selectWithin(type: GraphQLNamedType, skipped: Skipped): string {
  if (isNode(type)) return "id";
  if (!isAbstractType(type)) return selectAll(type.name, skipped);
  return schema
    .getPossibleTypes(type)
    .filter(({ name }) => name !== "SharedRevision")
    .map((each) => `... on ${each.name} { ${selectWithin(each, skipped)} }`)
    .join(" ");
}

/** Every field of a type that needs no argument, all the way down. Of another node, it asks only the id. */
export function selectAll(typeName: string, skipped: Skipped = []): string {
  return selectEach(typeName, skipped).join(" ");
}

/** The same, as one selection for each field. */
export function selectEach(typeName: string, skipped: Skipped = []): string[] {
  const type = schema.getType(typeName);
  if (!isObjectType(type)) throw new Error(`The schema has no object type ${typeName}.`);
  return Object.values(type.getFields())
    .map((field) => selectField(type, field, skipped))
    .filter(Boolean);
}
