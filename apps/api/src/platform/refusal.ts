import type { Conflict } from "@shorebook/changes";

export type UserErrorCode = "INVALID" | "NOT_FOUND" | "FORBIDDEN" | "CONFLICT";

export interface UserError {
  code: UserErrorCode;
  /** A dotted path within the mutation's input. */
  field: string | null;
  message: string;
  conflict?: Conflict;
}

/** Thrown inside a mutation, it rolls the transaction back and becomes the payload's `userErrors`. */
export class Refusal extends Error {
  readonly errors: UserError[];
  /** Outputs that the caller needs even so, such as the draft that a change conflicts with. */
  readonly answer: Record<string, string>;

  constructor(errors: UserError[], answer: Record<string, string> = {}) {
    super(errors.map(({ message }) => message).join(" "));
    this.errors = errors;
    this.answer = answer;
  }
}

export function refusal(code: UserErrorCode, field: string | null, message: string): Refusal {
  return new Refusal([{ code, field, message }]);
}

/** The one answer both for what does not exist and for what the caller may not see. */
export function notFound(field: string, noun: string): Refusal {
  return refusal("NOT_FOUND", field, `There is no such ${noun}, or you do not have access to it.`);
}
