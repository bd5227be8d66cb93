import type { Step } from "../../../results/results.ts";
import { step, type StepDraft } from "../../../results/step.ts";
import { formatQuantity } from "../../../units/format.ts";
import type { WallModel } from "../model/model.ts";
import type { Section } from "../model/section.ts";
import type { Stage } from "../model/stages.ts";
import { caseInWords } from "../solution/governing.ts";
import type { Solution } from "../solution/solution.ts";

/** The part of a step that differs from one method to another. */
export type Working = Pick<StepDraft, "formula" | "substituted" | "source">;

/** One stage's hand calculation, as it is written down. */
export interface Worksheet {
  model: WallModel;
  section: Section;
  stage: Stage;
  steps: Step[];
  /** Writes a step, and returns its value. */
  write(draft: StepDraft): number;
  /** Whether this is the first time that the key is asked about. A number is worked out once, and then only used. */
  isNew(key: string): boolean;
  /** A depth with its unit, to the digits that the working uses. */
  length(value: number): string;
  /** Such as "Lifting at station 8 ft". */
  under(solution: Solution): string;
}

export function worksheet(model: WallModel, section: Section, stage: Stage): Worksheet {
  const { units } = model;
  const steps: Step[] = [];
  const seen = new Set<string>();
  return {
    model,
    section,
    stage,
    steps,
    write(draft) {
      steps.push(step(units, draft));
      return draft.value;
    },
    isNew: (key) => seen.size < seen.add(key).size,
    length: (value) => formatQuantity(value, "length", units, 5),
    under: (solution) => caseInWords(solution, units),
  };
}

/** Tells one case and station from another in a worksheet's keys. */
export function keyOf({ caseId, station }: Solution): string {
  return `${station} ${caseId}`;
}
