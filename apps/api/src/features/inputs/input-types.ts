import { isDeepStrictEqual } from "node:util";
import type { EnumRef, InterfaceRef, ObjectRef } from "@pothos/core";
import {
  type ChoiceField,
  DESIGN_FIELDS,
  type Field,
  type GroupField,
  type LeafField,
  type SurchargeCriteria,
  type VariantField,
} from "@shorebook/calc";
import { builder, type Types } from "../../toolkit/graphql/builder.ts";
import { once } from "../../toolkit/graphql/once.ts";
import { defineEnum, fieldsOf, type Property } from "../../toolkit/graphql/record.ts";
// First, so that the results word the enums that they share with the inputs.
import "../results/result-types.ts";
import { describeInput } from "./describe-input.ts";

// A design's inputs as GraphQL types, derived from the engine's field tree: a new input needs no edit here.

export const WallMovementEnum = defineEnum<NonNullable<SurchargeCriteria["wallMovement"]>>(
  "WallMovement",
  "Whether the wall gives way under surcharge.",
  {
    RESTRAINED: "It takes the full elastic pressure.",
    YIELDING: "It takes half the pressure from strips, traffic, areas and stockpiles.",
  },
);

const groups = new Map<string, ObjectRef<Types, object>>();
const variants = new Map<string, InterfaceRef<Types, object>>();

function enumOf({
  name,
  label,
  help,
  choices,
}: Pick<ChoiceField, "name" | "label" | "help" | "choices">): EnumRef<Types, string> {
  const meanings = Object.fromEntries(choices.map((choice) => [choice.value, `${choice.label}.`]));
  return defineEnum(name, `${label}. ${help}`, meanings);
}

export function leafType(field: LeafField): EnumRef<Types, string> | "Float" | "Boolean" | "String" {
  if (field.type === "choice") return enumOf(field);
  if (field.type === "number") return "Float";
  return field.type === "flag" ? "Boolean" : "String";
}

function propertyOf(field: Field): Property<never> {
  const description = describeInput(field);
  if (field.type === "list") return { type: partType(field.item), description, list: true };
  const type = field.type === "group" || field.type === "variant" ? partType(field) : leafType(field);
  return { type, description, nullable: !field.required };
}

function propertiesOf(fields: Field[]): Record<string, Property<never>> {
  return Object.fromEntries(fields.map((field) => [field.key, propertyOf(field)]));
}

function partType(field: GroupField | VariantField): ObjectRef<Types, object> | InterfaceRef<Types, object> {
  return field.type === "group" ? groupType(field) : variantType(field);
}

function groupType(
  group: GroupField,
  interfaces: InterfaceRef<Types, object>[] = [],
): ObjectRef<Types, object> {
  return once(groups, group.name, () => {
    const properties = propertiesOf(group.fields);
    const read = (part: object, key: string): unknown =>
      Reflect.get(part, key) ?? (properties[key]?.list ? [] : null);
    return builder.objectRef<object>(group.name).implement({
      description: `${group.label}. ${group.help}`,
      interfaces,
      fields: (t) => fieldsOf(t, properties, read),
    });
  });
}

/** An interface with the fields that all kinds share, and one type for each kind. */
function variantType({ name, label, help, variants: kinds }: VariantField): InterfaceRef<Types, object> {
  return once(variants, name, () => {
    const choices = kinds.map((variant) => ({ value: variant.kind, label: variant.label }));
    const kind = enumOf({
      name: `${name}Kind`,
      label: `The kind of ${label.toLowerCase()}`,
      help: "Each has its own type.",
      choices,
    });
    const shared = (kinds[0]?.fields ?? []).filter((field) =>
      kinds.every(({ fields }) => fields.some((other) => isDeepStrictEqual(field, other))),
    );
    const properties = {
      kind: { type: kind, description: "Decides the other fields." },
      ...propertiesOf(shared),
    };
    const type = builder.interfaceRef<object>(name).implement({
      description: `${label}. ${help}`,
      fields: (t) => fieldsOf(t, properties, Reflect.get),
      resolveType: (part) => kinds.find((variant) => variant.kind === Reflect.get(part, "kind"))?.name,
    });
    for (const variant of kinds) groupType(variant, [type]);
    return type;
  });
}

function findLoadField(): VariantField {
  const loads = DESIGN_FIELDS.fields.find(({ key }) => key === "loads");
  if (loads?.type !== "list" || loads.item.type !== "variant")
    throw new Error("A design has no list of loads.");
  return loads.item;
}

export const LOAD_FIELD = findLoadField();
export const DesignInputsType = groupType(DESIGN_FIELDS);
export const LoadInterface = variantType(LOAD_FIELD);
