import SchemaBuilder from "@pothos/core";
import { GraphQLError } from "graphql";
import { z } from "zod";
import type { Context } from "./context.ts";

interface Settings {
  Context: Context;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    Date: { Input: Date; Output: Date };
    DateTime: { Input: Date; Output: Date };
    JSON: { Input: unknown; Output: unknown };
    DesignDocument: { Input: NonNullable<unknown>; Output: unknown };
  };
}

export type Types = PothosSchemaTypes.ExtendDefaultTypes<Settings>;

export const builder = new SchemaBuilder<Settings>({ defaultFieldNullability: false });

builder.queryType({ description: "What the caller may not see looks as if it did not exist." });
builder.mutationType({
  description: "Each mutation happens wholly, with its audit event, or is refused with `userErrors`.",
});

const instant = z.iso.datetime({ offset: true });

builder.scalarType("DateTime", {
  description: "An instant in ISO 8601 with its offset, such as `2030-05-01T14:30:00Z`.",
  serialize: (date) => date.toISOString(),
  parseValue(value) {
    const text = instant.safeParse(value);
    if (!text.success) throw new GraphQLError("Give a date, time and offset, as in 2030-05-01T14:30:00Z.");
    return new Date(text.data);
  },
});

builder.scalarType("Date", {
  description: "A calendar day, such as `2030-05-01`.",
  serialize: (date) => date.toISOString().slice(0, 10),
  parseValue(value) {
    const text = z.iso.date().safeParse(value);
    if (!text.success) throw new GraphQLError("Give a day as year, month and day, as in 2030-05-01.");
    return new Date(text.data);
  },
});

builder.scalarType("JSON", { description: "Any JSON value.", serialize: (value) => value });

builder.scalarType("DesignDocument", {
  description: "A design file, as a JSON object. Its numbers are in the units that it names.",
  serialize: (value) => value,
});
