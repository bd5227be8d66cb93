import {
  EnumRef,
  type FieldMap,
  ListRef,
  type ObjectRef,
  type OutputRef,
  type outputShapeKey,
} from "@pothos/core";
import { type Quantity, unitLabel } from "@shorebook/calc";
import { builder, type Types } from "./builder.ts";

/** One field of plain data. It fits a property only if it can carry all of that property's values. */
export interface Property<Value> {
  type: keyof Types["Scalars"] | Pick<OutputRef, typeof outputShapeKey>;
  description: string;
  list?: boolean;
  nullable?: boolean;
  /** Never set. It makes the compiler compare `Value` with the property's type. */
  carries?: (value: Value) => void;
}

/** Every property of a shape, so that the compiler points at the declaration when the shape gains one. */
export type Properties<Shape> = { [Key in keyof Shape]-?: Property<Shape[Key]> };

/** A sentence that names a quantity's unit in both systems. */
export function unitSentence(quantity: Quantity): string {
  if (quantity === "ratio") return "It has no unit.";
  if (quantity === "angle") return "In degrees.";
  return `In ${unitLabel(quantity, "US")} or ${unitLabel(quantity, "SI")}.`;
}

export function amount(quantity: Quantity, description: string): Property<number> {
  return { type: "Float", description: `${description} ${unitSentence(quantity)}` };
}

/** A number whose unit varies, and is named by its description. */
export function number(description: string): Property<number> {
  return { type: "Float", description };
}

export function text(description: string): Property<string> {
  return { type: "String", description };
}

export function flag(description: string): Property<boolean> {
  return { type: "Boolean", description };
}

export function json(description: string): Property<unknown> {
  return { type: "JSON", description, nullable: true };
}

export function one<Value>(
  type: ObjectRef<Types, Value> | EnumRef<Types, Value>,
  description: string,
): Property<Value> {
  return { type, description };
}

export function listOf<Value>({ type, description }: Property<Value>): Property<Value[]> {
  return { type, description, list: true };
}

export function many<Value>(type: ObjectRef<Types, Value>, description: string): Property<Value[]> {
  return listOf(one(type, description));
}

export function optional<Value>({
  type,
  description,
  list,
}: Property<Value>): Property<Value | null | undefined> {
  return { type, description, list, nullable: true };
}

const enums = new Map<string, { type: EnumRef<Types, string>; values: string }>();

/** An input and a result may share an enum. Both then declare it, with the same values, and the first words it. */
export function defineEnum<Value extends string>(
  name: string,
  description: string,
  meanings: Record<Value, string | { help: string }>,
): EnumRef<Types, Value> {
  const described = Object.entries<string | { help: string }>(meanings).map(
    ([value, meaning]) =>
      [value, { description: typeof meaning === "string" ? meaning : meaning.help }] as const,
  );
  const values = Object.keys(meanings).sort().join(", ");
  const known = enums.get(name) ?? {
    type: builder.enumType(name, { description, values: Object.fromEntries(described) }),
    values,
  };
  if (known.values !== values)
    throw new Error(`${name} is declared with ${known.values}, and with ${values}.`);
  enums.set(name, known);
  const ref = new EnumRef<Types, Value>(name);
  builder.configStore.associateParamWithRef(ref, known.type);
  return ref;
}

/** Turns properties into fields, each of which gives `read(parent, key)`. */
export function fieldsOf<Parent>(
  t: Pick<PothosSchemaTypes.RootFieldBuilder<Types, Parent, "Object" | "Interface">, "field">,
  properties: Record<string, Property<never>>,
  read: (parent: NoInfer<Parent>, key: string) => unknown,
): FieldMap {
  return Object.fromEntries(
    Object.entries(properties).map(([key, { type: item, description, list, nullable = false }]) => {
      const type: Property<never>["type"] = list ? new ListRef<Types, unknown>(item, false) : item;
      return [key, t.field({ type, description, nullable, resolve: (parent) => read(parent, key) })];
    }),
  );
}

/** Declares a type whose fields are the properties of plain data, under the same names. */
export function definePlain<Shape extends object>(
  name: string,
  description: string,
  properties: Record<string, Property<never>>,
): ObjectRef<Types, Shape> {
  const ref = builder.objectRef<Shape>(name);
  const plain: ObjectRef<Types, object> = ref;
  builder.objectType(plain, { description, fields: (t) => fieldsOf(t, properties, Reflect.get) });
  return ref;
}

/** The same, where the compiler can hold the properties to the shape. */
export const defineRecord: <Shape extends object>(
  name: string,
  description: string,
  properties: Properties<Shape>,
) => ObjectRef<Types, Shape> = definePlain;
