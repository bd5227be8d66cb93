import { verdictOf } from "@shorebook/calc";
import { VERDICT_NAMES } from "@shorebook/calc/internal";
import clsx from "clsx";
import type { ReactElement } from "react";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { FieldWarning } from "../../toolkit/ui/field.tsx";
import { plural } from "../../toolkit/ui/plural.ts";
import type { Tone } from "../../toolkit/ui/tone.ts";
import { emptiedCases, type ItemChange } from "./item-changes.ts";
import { ResultChanges } from "./result-changes.tsx";
import type { Effect } from "./use-import-effect.ts";

const SECTION_ID = "import-effect";

const TONES: Record<ItemChange["kind"], Tone> = {
  Added: "info",
  Replaced: "neutral",
  Changed: "neutral",
  Removed: "warn",
};

/** What accepting the import would do to the design, and to its results. */
export function ImportEffect({ effect }: { effect: Effect }): ReactElement {
  const { before, after, changes } = effect;
  const losesIds = changes.some(({ kind }) => kind === "Removed");
  return (
    <section
      id={SECTION_ID}
      aria-label="Effect on the design"
      className="grid gap-x-6 gap-y-4 text-[13px] md:grid-cols-2"
    >
      <div className="flex min-w-0 flex-col gap-2">
        <h3 className="text-sm font-semibold">What changes</h3>
        <ul aria-label="Changes" tabIndex={0} className="flex max-h-64 flex-col gap-1.5 overflow-y-auto">
          {changes.map(({ kind, name, detail, cautions }, index) => (
            <li key={index} className="flex items-start gap-2">
              <span className="w-18 shrink-0">
                <Badge tone={TONES[kind]}>{kind}</Badge>
              </span>
              <div className="min-w-0 wrap-anywhere">
                <span className="font-medium">{name}</span> <span className="text-muted">{detail}</span>
                {cautions.map((caution) => (
                  <FieldWarning key={caution}>{caution}</FieldWarning>
                ))}
              </div>
            </li>
          ))}
        </ul>
        {emptiedCases(before, after).map((name, index) => (
          <FieldWarning key={index}>{`${name} will have no loads.`}</FieldWarning>
        ))}
        {losesIds && (
          <p className="text-xs text-muted">
            Comments pinned to what is removed will not follow a new row. To keep the link, give the row the
            same name.
          </p>
        )}
      </div>
      <div className="flex min-w-0 flex-col gap-2">
        <h3 className="text-sm font-semibold">How the results move</h3>
        <ResultChanges {...effect} />
      </div>
    </section>
  );
}

function outcomeOf({ resultsBefore, calculation }: Effect): string {
  if (!calculation) return "";
  if (!calculation.ok) return "The design will need fixing.";
  if (calculation.results.checks.length === 0) return "";
  const [before, after] = [resultsBefore && verdictOf(resultsBefore), verdictOf(calculation.results)];
  if (before === after) return `The verdict stays ${VERDICT_NAMES[after]}.`;
  return `The verdict ${before ? `goes from ${VERDICT_NAMES[before]} to` : "becomes"} ${VERDICT_NAMES[after]}.`;
}

/** The effect in one line beside the button, because a long table pushes the rest of it out of sight. */
export function EffectSummary({ effect }: { effect: Effect }): ReactElement {
  const { changes, calculation } = effect;
  const counts = Object.keys(TONES).flatMap((kind) => {
    const { length } = changes.filter((change) => change.kind === kind);
    return length > 0 ? `${length} ${kind.toLowerCase()}` : [];
  });
  const cautions = changes.flatMap(({ cautions }) => cautions).length;
  const fails = calculation && (!calculation.ok || verdictOf(calculation.results) === "FAIL");
  return (
    <p role="status" className="basis-full">
      {counts.join(", ")}.{" "}
      <span className={clsx("font-medium", fails && "text-fail")}>{outcomeOf(effect)}</span>{" "}
      {cautions > 0 && <span className="font-medium text-warn">{plural(cautions, "thing")} to check. </span>}
      <button
        type="button"
        className="link"
        onClick={() => document.getElementById(SECTION_ID)?.scrollIntoView()}
      >
        See the effect
      </button>
    </p>
  );
}
