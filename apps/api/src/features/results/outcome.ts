import { DesignError, type FieldError } from "@shorebook/calc";

/** An error loses its class and its fields on the way back from a worker, so a refusal travels as a value. */
export type Outcome<Value> = { ok: true; value: Value } | { ok: false; errors: FieldError[] };

export function refusable<Input, Value>(
  task: (input: Input) => Value | Promise<Value>,
): (input: Input) => Promise<Outcome<Value>> {
  return async (input) => {
    try {
      return { ok: true, value: await task(input) };
    } catch (error) {
      if (error instanceof DesignError) return { ok: false, errors: error.errors };
      throw error;
    }
  };
}
