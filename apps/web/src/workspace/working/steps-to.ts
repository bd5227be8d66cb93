import { type Step, stepsFor } from "@shorebook/calc";

/** Something that holds steps. A case's and a pipe's are unpacked when they are first read. */
export interface Worked {
  steps: readonly Step[];
}

/** Equal, but for the rounding of a sum that was taken in another order. */
export function isSame(a: number | null | undefined, b: number | null | undefined): boolean {
  if (typeof a !== "number" || typeof b !== "number") return false;
  return Math.abs(a - b) <= 1e-7 * Math.max(Math.abs(a), Math.abs(b)) + 1e-9;
}

/** Steps are a number's working only if they end in it. Those stored by an earlier engine may stop short. */
export function endsIn(steps: readonly Step[], value: number | null): boolean {
  return isSame(steps.at(-1)?.value, value);
}

/** The steps of some results, each of which leads to the next. None if the last has none. */
export function stepsVia({ steps }: Worked, ...results: string[]): Step[] {
  const runs = results.map((result) => stepsFor(steps, result));
  return runs.at(-1)?.length ? runs.flat() : [];
}

/** Every step from the first to the one that arrives at a result. */
export function stepsThrough({ steps }: Worked, result: string): Step[] {
  return steps.slice(0, steps.findIndex((step) => step.result === result) + 1);
}

/** The steps to a number that is found on the way to a result, and goes by one of `symbols`. */
export function stepsOnTheWay({ steps }: Worked, result: string, symbols: string[], value: number): Step[] {
  const run = stepsFor(steps, result);
  return run.slice(
    0,
    run.findIndex((step) => symbols.includes(step.symbol) && isSame(step.value, value)) + 1,
  );
}
