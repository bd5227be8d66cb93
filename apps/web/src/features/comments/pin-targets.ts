import type { ThreadSubjectInput } from "../../generated/graphql.ts";
import type { PinTarget } from "../../workspace/view/pins.ts";
import type { Thread } from "./load-conversation.ts";

const KINDS = { load: "LOAD", pipe: "PIPE", check: "CHECK" } as const;

export function subjectOf(target: PinTarget): ThreadSubjectInput {
  return target.kind === "depth"
    ? { kind: "DEPTH", depth: target.depth }
    : { kind: KINDS[target.kind], id: target.id };
}

export function threadsAt(threads: readonly Thread[], target: PinTarget): Thread[] {
  const { kind, id = null, depth = null } = subjectOf(target);
  return threads.filter(
    ({ subject, subjectIn }) => subject.kind === kind && subject.id === id && subjectIn.depth === depth,
  );
}

/** The depths with an open thread that are still on the diagram. */
export function pinnedDepths(threads: readonly Thread[]): number[] {
  const shown = threads.filter(({ resolvedAt, subjectIn }) => !resolvedAt && subjectIn.state !== "REMOVED");
  return [...new Set(shown.flatMap(({ subjectIn }) => subjectIn.depth ?? []))];
}
