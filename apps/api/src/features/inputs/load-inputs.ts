import type { InputFieldMap, InputObjectRef, InputType } from "@pothos/core";
import type { Field, GroupField } from "@shorebook/calc";
import { isLeaf } from "@shorebook/calc/internal";
import { builder, type Types } from "../../toolkit/graphql/builder.ts";
import { describeInput } from "./describe-input.ts";
import { once } from "../../toolkit/graphql/once.ts";
import { leafType, LOAD_FIELD } from "./input-types.ts";

/** A load's fields as a caller gave them. Null leaves a field out of the design. */
export type LoadValues = Record<string, unknown>;

const partInputs = new Map<string, InputObjectRef<Types, LoadValues>>();

function inputTypeOf(field: Field): InputType<Types> | [InputType<Types>] {
  if (isLeaf(field)) return leafType(field);
  const part = field.type === "list" ? field.item : field;
  if (part.type === "variant")
    throw new Error(`A load's "${field.key}" has kinds, which no input type can hold.`);
  return field.type === "list" ? [partInput(part)] : partInput(part);
}

/** A load's own id may be left out. */
function partInput(
  { name, label, help, fields }: GroupField,
  isLoad = false,
): InputObjectRef<Types, LoadValues> {
  return once(partInputs, name, () => {
    const inputs = fields.map((field) => {
      const madeUp = isLoad && field.type === "id";
      const description = describeInput(field) + (madeUp ? " One is made up unless given." : "");
      return { key: field.key, type: inputTypeOf(field), required: field.required && !madeUp, description };
    });
    return builder.inputType(`${name}Input`, {
      description: `${label}. ${help}`,
      fields: (t): InputFieldMap =>
        Object.fromEntries(inputs.map(({ key, ...input }) => [key, t.field(input)])),
    });
  });
}

const KINDS = LOAD_FIELD.variants.map((variant) => ({
  ...variant,
  member: variant.kind.toLowerCase().replace(/_(.)/g, (_match, letter: string) => letter.toUpperCase()),
}));

const kindInputs = KINDS.map((kind) => ({
  member: kind.member,
  type: partInput(kind, true),
  description: `${kind.label}. ${kind.help}`,
}));

export const LoadInput = builder.inputType("LoadInput", {
  description: "A new load. Give exactly one field: the load's kind.",
  isOneOf: true,
  fields: (t): InputFieldMap =>
    Object.fromEntries(kindInputs.map(({ member, ...field }) => [member, t.field(field)])),
});

/** The one kind that a `LoadInput` names, and the values given for it. */
export function readLoadInput(input: Record<string, unknown>): {
  kind: string;
  member: string;
  values: LoadValues;
} {
  for (const { kind, member } of KINDS) {
    const values = input[member];
    if (typeof values === "object") return { kind, member, values: { ...values } };
  }
  throw new Error("A LoadInput names no kind.");
}

/** Each field that some kind has, with what it means for each. */
function changeableFields(): { field: Field; description: string }[] {
  const uses = KINDS.flatMap(({ kind, fields }) =>
    fields.map((field) => ({ kind, field, text: describeInput(field) })),
  );
  const firsts = uses.filter(
    (use) => use.field.type !== "id" && use === uses.find(({ field }) => field.key === use.field.key),
  );
  return firsts.map(({ field }) => {
    const own = uses.filter((use) => use.field.key === field.key);
    const meanings = [...new Set(own.map(({ text }) => text))].map((meaning) => {
      const kinds = own.filter(({ text }) => text === meaning).map(({ kind }) => kind);
      return kinds.length === KINDS.length ? meaning : `${kinds.join(", ")}: ${meaning}`;
    });
    return { field, description: meanings.join("\n") };
  });
}

export const LoadChangesInput = builder.inputType("LoadChangesInput", {
  description:
    "New values for a load. A field that is left out keeps its value; null returns it to its default.",
  fields: (t): InputFieldMap =>
    Object.fromEntries(
      changeableFields().map(({ field, description }) => [
        field.key,
        t.field({ type: inputTypeOf(field), description }),
      ]),
    ),
});
