import type { Results } from "@shorebook/calc";

/** Undefined where there is only one case, which needs no naming. */
export function caseNameIn({ cases }: Results, caseId: string | null): string | undefined {
  return cases.length > 1 ? cases.find(({ id }) => id === caseId)?.name : undefined;
}
