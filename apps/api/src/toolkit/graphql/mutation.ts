import type { InputFieldMap, InputShapeFromFields, ObjectRef } from "@pothos/core";
import type { Transaction } from "@shorebook/database";
import type { Change } from "../../access/change.ts";
import { refuseMutation, requireAuthenticated } from "../../access/root-rules.ts";
import { findUnstorable } from "../../platform/input-rules.ts";
import { Refusal, type UserError } from "../../platform/refusal.ts";
import { builder, type Types } from "./builder.ts";
import type { Context } from "./context.ts";
import { type Answer, answerOnce } from "./idempotency.ts";
import type { Loader } from "./loader.ts";
import { UserErrorType } from "./user-error.ts";

/** A field of a payload. With `node`, the answer is an id to load; without, it is the text itself. */
export interface Output {
  description: string;
  node?: { ref: ObjectRef<Types, unknown>; find: Loader<unknown> };
}

/** `never` while the compiler has yet to infer the fields, so that it judges a use case only once it has. */
type InputOf<Fields extends InputFieldMap> = string extends keyof Fields
  ? never
  : InputShapeFromFields<Fields>;

export interface Mutation<Fields extends InputFieldMap, Name extends string, Prepared> {
  description: string;
  /** "person" keeps API tokens out. Otherwise a token needs WRITE access. */
  access: "authenticated" | "person";
  /** Adds `idempotencyKey` to the input. Set it on whatever creates something. */
  idempotent?: boolean;
  input(t: PothosSchemaTypes.InputFieldBuilder<Types, "InputObject">): Fields;
  outputs: Record<Name, Output>;
  /** Slow work, such as a calculation, done before the transaction so that it holds no lock. */
  prepare?: (context: Context, input: InputOf<Fields>) => Promise<Prepared>;
  /** Runs in one transaction. Throw a Refusal to roll it back and answer with `userErrors`. */
  perform: (
    change: Change,
    input: InputOf<Fields>,
    prepared: NoInfer<Prepared> | undefined,
  ) => Promise<Record<NoInfer<Name>, string>>;
}

interface Payload {
  answer: Answer;
  userErrors: UserError[];
}

/** Adds `name(input: NameInput!): NamePayload!` to the schema. */
export function defineMutation<Fields extends InputFieldMap, Name extends string, Prepared = never>(
  name: string,
  mutation: Mutation<Fields, Name, Prepared>,
): void {
  const typeName = name.charAt(0).toUpperCase() + name.slice(1);
  const Input = builder.inputType(`${typeName}Input`, {
    description: `The input of \`${name}\`.`,
    fields: (t): InputFieldMap => ({
      ...mutation.input(t),
      ...(mutation.idempotent && {
        idempotencyKey: t.string({
          description:
            "Any unique text. For a day, a retry with the same key and input gets the first answer and makes no twin.",
        }),
      }),
    }),
  });

  builder.mutationField(name, (t) =>
    t.field({
      type: definePayload(`${typeName}Payload`, name, mutation.outputs),
      description: mutation.description,
      extensions: { access: mutation.access },
      args: { input: t.arg({ type: Input, required: true, description: "What to do." }) },
      async resolve(_root, args, context): Promise<Payload> {
        // Pothos cannot infer a shape through generic fields; GraphQL has checked the input against them.
        const input = args.input as InputOf<Fields>;
        try {
          const fault = refuseMutation(context.caller, mutation.access) ?? findUnstorable(input);
          if (fault) throw new Refusal([fault]);
          const answer = await answerOnce(context, name, args.input, async (claim) => {
            const prepared = await mutation.prepare?.(context, input);
            return context.prisma.$transaction((tx) =>
              claim(tx, () => mutation.perform(beginChange(context, tx), input, prepared)),
            );
          });
          return { answer, userErrors: [] };
        } catch (error) {
          if (error instanceof Refusal) return { answer: error.answer, userErrors: error.errors };
          throw error;
        } finally {
          context.refresh();
        }
      },
    }),
  );
}

function definePayload(
  typeName: string,
  mutationName: string,
  outputs: Record<string, Output>,
): ObjectRef<Types, Payload> {
  const payload = builder.objectRef<Payload>(typeName).implement({
    description: `The answer of \`${mutationName}\`.`,
    fields: (t) => ({
      userErrors: t.expose("userErrors", {
        type: [UserErrorType],
        description: "Why nothing was changed. Empty on success.",
      }),
    }),
  });
  for (const [key, { description, node }] of Object.entries(outputs)) {
    builder.objectField(payload, key, (t) =>
      node
        ? t.field({
            type: node.ref,
            nullable: true,
            description,
            resolve: ({ answer: { [key]: id } }, _args, context) => (id ? node.find(context, id) : null),
          })
        : t.string({ nullable: true, description, resolve: ({ answer }) => answer[key] }),
    );
  }
  return payload;
}

function beginChange(context: Context, tx: Transaction): Change {
  const caller = requireAuthenticated(context.caller);
  const actor = { userId: caller.userId, tokenId: caller.kind === "token" ? caller.tokenId : undefined };
  return { tx, caller, actor, mail: context.mail, publicUrl: context.publicUrl };
}
