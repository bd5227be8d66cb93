import type { FieldError } from "@shorebook/calc";
import { GraphQLError } from "graphql";
import type { Context } from "../../toolkit/graphql/context.ts";
import type { Outcome } from "./outcome.ts";

/** Whose turn a task takes in the pool. A person's tokens share theirs, so that more tokens buy no more turns. */
export function turnOf({ caller }: Context): string {
  return caller.kind === "anonymous" ? "anonymous" : caller.userId;
}

/** The engine's refusal as an error of a query, with each fault under `extensions.errors`. */
export function refusedQuestion(errors: FieldError[]): GraphQLError {
  const more = errors.length > 1 ? ` There are ${errors.length - 1} more in extensions.errors.` : "";
  return new GraphQLError(`${errors[0]?.message ?? ""}${more}`, { extensions: { code: "INVALID", errors } });
}

export async function answerOf<Value>(outcome: Promise<Outcome<Value>>): Promise<Value> {
  const settled = await outcome;
  if (!settled.ok) throw refusedQuestion(settled.errors);
  return settled.value;
}
