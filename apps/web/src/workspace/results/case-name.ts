import { type Calculated, referentName } from "@shorebook/calc/internal";

/** Undefined where there is only one case, which needs no naming. */
export function caseNameIn(calculated: Calculated, caseId: string | null): string | undefined {
  return caseId !== null && calculated.results.cases.length > 1
    ? referentName(calculated, "case", caseId)
    : undefined;
}
