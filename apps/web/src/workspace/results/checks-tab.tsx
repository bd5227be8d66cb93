import { type Check, formatCheck, isSafetyFactor, type Results } from "@shorebook/calc";
import { checkSteps } from "@shorebook/calc/internal";
import clsx from "clsx";
import { TriangleAlert } from "lucide-react";
import { type ReactElement, use } from "react";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { EditingContext } from "../editor/editing.ts";
import { Pin } from "../view/pin.tsx";
import { type Selection, useIsSelected, useViewStore } from "../view/view.ts";
import { Amount } from "../working/amount.tsx";
import { Block } from "./block.tsx";
import { caseNameIn } from "./case-name.ts";
import { CheckReason, CheckUtilization, CheckVerdict } from "./check-verdict.tsx";
import { WarningRemedy } from "./warning-remedy.tsx";

const SUBJECTS = { PIPE: "pipe", SUPPORT: "support", WALL: "wall" } as const;

const SIDES = [
  { key: "demand", label: "Demand", ofSafetyFactor: "required" },
  { key: "capacity", label: "Capacity", ofSafetyFactor: "found" },
] as const;

function CheckRow({ results, check }: { results: Results; check: Check }): ReactElement {
  const { id, title, unit, stage } = check;
  const texts = formatCheck(check);
  const steps = checkSteps(results, check);
  const view = useViewStore();
  const subject: Selection = { kind: SUBJECTS[check.subject], id: check.subjectId ?? "wall" };
  const selected = useIsSelected(subject);
  const governedBy = [caseNameIn(results, check.caseId), stage].filter(Boolean).join(" · ");
  return (
    <tr className={clsx(selected && "bg-accent-soft")}>
      <Td>
        <span className="flex flex-wrap items-center gap-x-2">
          <button
            type="button"
            aria-pressed={selected}
            className="min-h-6 text-left text-[13px] font-medium wrap-anywhere hover:text-accent"
            onClick={() => view.setState({ selected: selected ? undefined : subject })}
          >
            {title}
          </button>
          <Pin target={{ kind: "check", id, label: title }} />
          {governedBy && <span className="text-muted">{governedBy}</span>}
        </span>
        <CheckReason check={check} />
      </Td>
      {SIDES.map(({ key, label, ofSafetyFactor }) => (
        <Td key={key} numeric className="max-sm:hidden">
          <Amount
            value={check[key]}
            text={texts[key]}
            unit={unit}
            of={isSafetyFactor(check) ? `${title} ${ofSafetyFactor}` : `${label}, ${title}`}
            from={steps.source}
            result={() => steps[key]}
          />
          {isSafetyFactor(check) && check[key] !== null && (
            <span className="text-muted"> {ofSafetyFactor}</span>
          )}
        </Td>
      ))}
      <Td numeric>
        <CheckUtilization results={results} check={check} />
      </Td>
      <Td className="w-px">
        <CheckVerdict results={results} check={check} />
      </Td>
    </tr>
  );
}

export function ChecksTab({ results }: { results: Results }): ReactElement {
  const { checks, warnings, notChecked } = results;
  const editing = use(EditingContext);
  return (
    <>
      {checks.length === 0 ? (
        <p className="text-muted">This design has no wall and no pipe, so there is nothing to check.</p>
      ) : (
        <Table label="Checks" dense className="rounded-md border">
          <thead>
            <tr>
              <Th>Check</Th>
              <Th numeric className="max-sm:hidden">
                Demand
              </Th>
              <Th numeric className="max-sm:hidden">
                Capacity
              </Th>
              <Th numeric>Utilization</Th>
              <Th>Verdict</Th>
            </tr>
          </thead>
          <tbody>
            {checks.map((check) => (
              <CheckRow key={check.id} results={results} check={check} />
            ))}
          </tbody>
        </Table>
      )}
      {warnings.length > 0 && (
        <Block title="Warnings">
          <ul aria-label="Warnings" className="flex flex-col gap-1 text-[13px]">
            {warnings.map((warning, index) => (
              <li key={index} className="flex gap-2">
                <TriangleAlert aria-hidden className="mt-0.5 size-4 shrink-0 text-warn" />
                <p className="flex min-w-0 flex-wrap items-center gap-x-2 gap-y-1">
                  <span className="min-w-0">{warning.message}</span>
                  {editing && <WarningRemedy warning={warning} />}
                </p>
              </li>
            ))}
          </ul>
        </Block>
      )}
      {notChecked.length > 0 && (
        <Block title="Not checked here">
          <ul className="list-disc pl-5 text-[13px] text-muted">
            {notChecked.map((sentence) => (
              <li key={sentence}>{sentence}</li>
            ))}
          </ul>
        </Block>
      )}
    </>
  );
}
