import { formatNumber, type Step, stepsFor } from "@shorebook/calc";
import { withUnit } from "@shorebook/calc/internal";
import type { ReactElement } from "react";
import type { Working } from "../view/view.ts";
import { ShowWork } from "./show-work.tsx";
import { endsIn, type Worked } from "./steps-to.ts";

export interface AmountProps {
  value: number | null;
  unit?: string;
  /** The number in place of its usual four digits. */
  text?: string | null | undefined;
  /** What the number is. It heads the working. */
  of: string;
  /** The whole calculation that it is a part of. */
  from?: Worked | undefined;
  /** Its name among the results of `from`, or else its own steps. */
  result?: string | (() => readonly Step[]);
  /** For steps that are known to be there and are slow to unpack: they are not read before a click. */
  lazy?: boolean;
}

export function NoValue(): ReactElement {
  return (
    <span role="img" aria-label="none" className="text-muted">
      –
    </span>
  );
}

/** A result, which shows its work where it has steps that end in it. */
export function Amount({ value, unit = "", text, of, from, result, lazy }: AmountProps): ReactElement {
  if (value === null) return <NoValue />;
  const digits = text ?? formatNumber(value);
  const answer = withUnit(digits, unit);

  function ownSteps(): readonly Step[] {
    const steps = typeof result === "string" ? stepsFor(from?.steps ?? [], result) : (result?.() ?? []);
    return endsIn(steps, value) ? steps : [];
  }

  if (!lazy && ownSteps().length === 0)
    return <span className="whitespace-nowrap tabular-nums">{answer}</span>;

  function working(): Working {
    const steps = ownSteps();
    // In a table the unit stands in the heading, which the dialog covers.
    return { title: of, answer: withUnit(digits, steps.at(-1)?.unit ?? unit), steps, whole: from?.steps };
  }

  return (
    <ShowWork of={of} working={working}>
      {answer}
    </ShowWork>
  );
}
