import type {
  Check,
  CheckStatus,
  PipeCondition,
  Quantity,
  Results,
  WallAnalysisMethod,
  WallResults,
} from "@shorebook/calc";

export const STATUSES: Record<CheckStatus, string> = {
  PASS: "Pass",
  FAIL: "Fail",
  NOT_CHECKED: "Not checked",
};

export const CONDITIONS: Record<PipeCondition, string> = {
  COMPLETE: "Complete",
  INCOMPLETE: "Incomplete",
  NO_SETTLEMENT: "No settlement",
  STANDARD_INSTALLATION: "Standard installation",
};

export const METHODS: Record<WallAnalysisMethod, string> = {
  SIMPLIFIED: "Simplified cantilever",
  CONVENTIONAL: "Conventional cantilever",
  FREE_EARTH: "Free earth support",
  HINGE: "Hinge",
  TRIBUTARY: "Tributary",
};

/** What a wall's forces, moments and section modulus are measured in, and what they are counted for. */
export function wallQuantities({
  basis,
}: WallResults): Record<"force" | "moment" | "modulus", Quantity> & { basis: string } {
  return basis === "PER_PILE"
    ? { force: "force", moment: "moment", modulus: "sectionModulus", basis: "per pile" }
    : {
        force: "forcePerLength",
        moment: "momentPerLength",
        modulus: "sectionModulusPerLength",
        basis: "per length of wall",
      };
}

export function checksOfPipe({ checks }: Results, pipeId: string): Check[] {
  return checks.filter(({ subject, subjectId }) => subject === "PIPE" && subjectId === pipeId);
}
