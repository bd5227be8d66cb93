import { governingFigures } from "@shorebook/changes";
import type { ReactElement } from "react";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { Section } from "../../toolkit/ui/page.tsx";
import { LoadingState } from "../../toolkit/ui/states.tsx";
import { AttributionTable } from "./attribution-table.tsx";
import { CheckChanges } from "./check-changes.tsx";
import { EnvelopeOverlay } from "./envelope-overlay.tsx";
import { FigureChanges } from "./figure-changes.tsx";
import { InputChanges } from "./input-changes.tsx";
import type { Names } from "./names.ts";
import type { Progress } from "./use-comparison.ts";
import { VerdictChange } from "./verdict-change.tsx";

export function ComparisonView({ progress, names }: { progress: Progress; names: Names }): ReactElement {
  const { comparison, attribution, failure } = progress;
  if (!comparison) return <Unfinished label="Comparing" failure={failure} />;

  const { engine, inputs, checks, envelope, figures } = comparison;
  const otherEngine = engine.before !== engine.after;
  return (
    <div className="@container flex flex-col gap-6">
      {otherEngine && (
        <Notice title="The engine version differs">
          {names.before} has the results of engine {engine.before}, and {names.after.toLowerCase()} those of{" "}
          {engine.after}. Any share of the difference that comes from this has its own row below.
        </Notice>
      )}
      <VerdictChange comparison={comparison} names={names} />
      <Section title="Changed inputs">
        <InputChanges changes={inputs} />
      </Section>
      {checks.length > 0 && (
        <Section title="Checks">
          <CheckChanges checks={checks} names={names} />
        </Section>
      )}
      <div className="grid gap-6 @4xl:auto-cols-fr @4xl:grid-flow-col">
        {envelope.length > 0 && (
          <Section title="Pressure envelopes">
            <EnvelopeOverlay comparison={comparison} names={names} />
          </Section>
        )}
        {figures.length > 0 && (
          <Section title="Results">
            <FigureChanges figures={governingFigures(figures)} names={names} />
          </Section>
        )}
      </div>
      {(inputs.length > 0 || otherEngine || Boolean(attribution?.effects.length)) && (
        <Section
          title="Why the results moved"
          description={`Each change is made alone in ${names.before.toLowerCase()}, and the design calculated again.`}
        >
          {attribution ? (
            <AttributionTable attribution={attribution} names={names} />
          ) : (
            <Unfinished label="Calculating each change" failure={failure} />
          )}
        </Section>
      )}
    </div>
  );
}

export function Unfinished({ label, failure }: { label: string; failure: string | undefined }): ReactElement {
  if (failure === undefined) return <LoadingState label={label} />;
  return (
    <Notice tone="fail" title="This could not be worked out">
      {failure}
    </Notice>
  );
}
