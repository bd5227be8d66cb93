import { z } from "zod";
import {
  type ChoiceDescription,
  descriptions,
  type FlagDescription,
  type NumberDescription,
  type TextDescription,
  type Wording,
} from "./field.ts";

/** An input's place in its group. A list's item and the design itself have an empty key. */
interface Placed {
  key: string;
  required: boolean;
}

export type NumberField = NumberDescription & Placed;
export type ChoiceField = ChoiceDescription & Placed;
export type FlagField = FlagDescription & Placed;
export type TextField = TextDescription & Placed;

/** An object. Its `fields` leave out the constants: a variant's `kind` and the design's `format`. */
export interface GroupField extends Wording, Placed {
  type: "group";
  name: string;
  fields: Field[];
}

/** An object whose `kind` decides its fields: a load, a wall or an installation. */
export interface VariantField extends Wording, Placed {
  type: "variant";
  name: string;
  variants: (GroupField & { kind: string })[];
}

export interface ListField extends Wording, Placed {
  type: "list";
  least: number;
  most: number;
  item: GroupField | VariantField;
}

export type LeafField = NumberField | ChoiceField | FlagField | TextField;
export type Field = LeafField | GroupField | VariantField | ListField;

function groupOf(schema: z.core.$ZodType, place: Placed): GroupField & { kind: string } {
  const description = descriptions.get(schema);
  if (description?.type !== "part" || !(schema instanceof z.ZodObject))
    throw new Error(`"${place.key}" is not a described part.`);
  const entries: [string, z.core.$ZodType][] = Object.entries(schema.shape);
  const fields = entries
    .filter(([, child]) => !(child instanceof z.ZodLiteral))
    .map(([key, child]) => fieldOf(child, key));
  const { kind } = schema.shape;
  return {
    ...description,
    ...place,
    type: "group",
    fields,
    kind: kind instanceof z.ZodLiteral ? String(kind.value) : "",
  };
}

function partOf(schema: z.core.$ZodType, place: Placed): GroupField | VariantField {
  const description = descriptions.get(schema);
  if (description?.type !== "part" || !(schema instanceof z.ZodDiscriminatedUnion))
    return groupOf(schema, place);
  return {
    ...description,
    ...place,
    type: "variant",
    variants: schema.options.map((option) => groupOf(option, place)),
  };
}

function fieldOf(wrapped: z.core.$ZodType, key: string): Field {
  const schema = wrapped instanceof z.ZodOptional ? wrapped.unwrap() : wrapped;
  const place = { key, required: schema === wrapped };
  const description = descriptions.get(schema);
  if (description?.type === "part") return partOf(schema, place);
  if (description?.type === "list" && schema instanceof z.ZodArray) {
    return { ...description, ...place, item: partOf(schema.element, { key: "", required: true }) };
  }
  if (description === undefined || description.type === "list")
    throw new Error(`The input "${key}" has no description.`);
  return { ...description, ...place };
}

/** The tree of a described part, and of all that it holds. */
export function treeOf(schema: z.core.$ZodType): GroupField {
  return groupOf(schema, { key: "", required: true });
}
