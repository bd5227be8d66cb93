import type { EnumRef, ObjectRef } from "@pothos/core";
import { type Results, unitLabel } from "@shorebook/calc";
import {
  type ChoiceResult,
  type GroupResult,
  type NumberResult,
  type ResultField,
  type ResultFields,
  RESULTS,
  type ValueOf,
} from "@shorebook/calc/internal";
import type { Types } from "../../toolkit/graphql/builder.ts";
import { once } from "../../toolkit/graphql/once.ts";
import { defineEnum, definePlain, type Property, unitSentence } from "../../toolkit/graphql/record.ts";
import { StepType } from "./step-type.ts";

// Results as GraphQL types, derived from the engine's field tree: a new result needs no edit here.

const SCALARS = { number: "Float", text: "String", flag: "Boolean" } as const;

/** By their fields, so that two different groups with one name stop the schema from building. */
const groups = new Map<ResultFields, ObjectRef<Types, object>>();

export function resultEnum<Value extends string>({
  name,
  description,
  choices,
}: ChoiceResult<Value>): EnumRef<Types, Value> {
  return defineEnum(name, description, choices);
}

function defineGroup<Shape extends object>({
  name,
  description,
  fields,
}: GroupResult): ObjectRef<Types, Shape> {
  const properties = Object.values(fields).map((field) => [field.key, resultProperty(field)] as const);
  return definePlain(name, description, Object.fromEntries(properties));
}

function typeOf(field: ResultField): Property<never>["type"] {
  switch (field.type) {
    case "list":
      return typeOf(field.item);
    case "steps":
      return StepType;
    case "group":
      return once(groups, field.fields, () => defineGroup(field));
    case "choice":
      return resultEnum(field);
    default:
      return SCALARS[field.type];
  }
}

function unitsOf({ quantity }: NumberResult): string {
  if (quantity === "stated") return "";
  if (typeof quantity === "string") return unitSentence(quantity);
  const [perPile, perLength] = [quantity.PER_PILE, quantity.PER_LENGTH].map(
    (each) => `${unitLabel(each, "US")} or ${unitLabel(each, "SI")}`,
  );
  return `In ${perPile} for a soldier pile; in ${perLength} for sheet piles.`;
}

/** A result as a field, also for the types that repeat one. */
export function resultProperty<Field extends ResultField>(field: Field): Property<ValueOf<Field>> {
  const result: ResultField = field;
  const item = result.type === "list" ? result.item : result;
  return {
    type: typeOf(result),
    description: `${result.help} ${item.type === "number" ? unitsOf(item) : ""}`.trim(),
    list: result.type === "list" || result.type === "steps",
    nullable: result.nullable,
  };
}

export const ResultsType = defineGroup<Results>(RESULTS);
export const UnitSystemEnum = resultEnum(RESULTS.fields.units);
