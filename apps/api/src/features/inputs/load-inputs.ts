import type { InputFieldMap } from "@pothos/core";
import type { Field, LeafField } from "@shorebook/calc";
import { builder } from "../../toolkit/graphql/builder.ts";
import { describeInput } from "./describe-input.ts";
import { leafType, LOAD_FIELD } from "./input-types.ts";

/** A load's fields as a caller gave them. Null leaves a field out of the design. */
export type LoadValues = Record<string, unknown>;

function leavesOf(fields: Field[]): LeafField[] {
  return fields.filter(
    (field) => field.type !== "group" && field.type !== "variant" && field.type !== "list",
  );
}

const KINDS = LOAD_FIELD.variants.map((variant) => ({
  ...variant,
  member: variant.kind.toLowerCase().replace(/_(.)/g, (_match, letter: string) => letter.toUpperCase()),
  leaves: leavesOf(variant.fields),
}));

const kindInputs = KINDS.map(({ name, label, help, member, leaves }) => {
  const type = builder.inputType(`${name}Input`, {
    description: `${label}. ${help}`,
    fields: (t): InputFieldMap =>
      Object.fromEntries(
        leaves.map((field) => {
          const isId = field.type === "id";
          const description = describeInput(field) + (isId ? " One is made up unless given." : "");
          return [
            field.key,
            t.field({ type: leafType(field), required: field.required && !isId, description }),
          ];
        }),
      ),
  });
  return { member, type, description: `${label}. ${help}` };
});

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
function changeableFields(): { field: LeafField; description: string }[] {
  const uses = KINDS.flatMap(({ kind, leaves }) =>
    leaves.map((field) => ({ kind, field, text: describeInput(field) })),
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
        t.field({ type: leafType(field), description }),
      ]),
    ),
});
