import { type Confirmation, formatNumber, type Step } from "@shorebook/calc";
import { withUnit } from "@shorebook/calc/internal";
import katex from "katex";
import "katex/dist/katex.min.css";
import { type ReactElement, useState } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import { Dialog } from "../../toolkit/ui/dialog.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { useView, useViewStore, type Working } from "../view/view.ts";

const CONFIRMATIONS: Record<Confirmation, string> = {
  REPRODUCED: "reproduces the source's printed answers",
  AS_PRINTED: "as printed, with no worked example to test it on",
  QUOTED: "seen only as quoted by another",
  UNCONFIRMED: "standard practice, not confirmed against the source",
  OUR_RULE: "Shorebook's own rule",
};

function Tex({ children }: { children: string }): ReactElement {
  return (
    <span
      ref={(element) =>
        void (element && katex.render(`\\displaystyle ${children}`, element, { throwOnError: false }))
      }
    />
  );
}

function WorkedStep({ step }: { step: Step }): ReactElement {
  const { title, symbol, formula, substituted, value, unit, citation, confirmation } = step;
  const sides = [...new Set([formula, substituted])].filter(Boolean);
  return (
    <li className="border-t py-2.5 first:border-t-0 first:pt-0">
      <p className="font-medium">{title}</p>
      <div
        role="group"
        aria-label={title}
        tabIndex={0}
        className="flex items-baseline gap-x-1.5 overflow-x-auto overflow-y-hidden py-2 pl-3"
      >
        <Tex>{symbol}</Tex>
        <div className="flex flex-wrap items-baseline gap-x-1.5 gap-y-3">
          {sides.map((side) => (
            <Tex key={side}>{`= ${side}`}</Tex>
          ))}
          <span className="font-semibold whitespace-nowrap tabular-nums">
            <Tex>=</Tex> {withUnit(formatNumber(value), unit)}
          </span>
        </div>
      </div>
      <p className="text-xs text-muted">
        <cite className="not-italic">{citation}</cite> · {CONFIRMATIONS[confirmation]}
      </p>
    </li>
  );
}

function Work({ working: { steps, whole = steps, note } }: { working: Working }): ReactElement {
  const [all, setAll] = useState(false);
  if (steps.length === 0) return <Notice>{note ?? "No working was stored with this result."}</Notice>;
  return (
    <>
      {note && <Notice>{note}</Notice>}
      <ol>
        {(all ? whole : steps).map((step, index) => (
          <WorkedStep key={`${index} ${step.symbol}`} step={step} />
        ))}
      </ol>
      {steps.length < whole.length && (
        <Button size="sm" className="self-start" onClick={() => setAll(!all)}>
          {all ? "Show only this result's steps" : `Show the whole calculation (${whole.length} steps)`}
        </Button>
      )}
    </>
  );
}

export function WorkDialog(): ReactElement | null {
  const view = useViewStore();
  const working = useView((state) => state.working);
  if (!working) return null;
  return (
    <Dialog
      title={working.title}
      description={working.answer}
      size="lg"
      onClose={() => view.setState({ working: undefined })}
    >
      <Work working={working} />
    </Dialog>
  );
}
