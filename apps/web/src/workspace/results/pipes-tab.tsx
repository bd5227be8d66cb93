import { type Check, ENGINE_VERSION, formatUtilization, type PipeResults } from "@shorebook/calc";
import { type Calculated, checksOfPipe, figureOf, PIPE } from "@shorebook/calc/internal";
import clsx from "clsx";
import type { ReactElement, ReactNode } from "react";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { Pin } from "../view/pin.tsx";
import { useView, useViewStore } from "../view/view.ts";
import { NoValue } from "../working/amount.tsx";
import { Utilization } from "../working/utilization.tsx";
import { CheckReason, CheckUtilization, CheckVerdict } from "./check-verdict.tsx";
import { FigureValue } from "./figure-cells.tsx";
import { PipeDetails, pipeSteps } from "./pipe-details.tsx";

/** No class is known to pass where a check has both its numbers and still is not made. */
function lowestClassOf({ lowestClass, requiredDLoad }: PipeResults, checks: Check[]): ReactNode {
  if (checks.some(({ status, capacity }) => status === "NOT_CHECKED" && capacity !== null))
    return <NoValue />;
  if (lowestClass) return `Class ${lowestClass}`;
  return requiredDLoad === null ? <NoValue /> : "None";
}

/** With no bar, whose colour would be a verdict. */
function Unjudged({ value }: { value: number | null }): ReactElement {
  return value === null ? <NoValue /> : <span className="text-muted">{formatUtilization(value)}</span>;
}

interface PipeRowsProps {
  calculated: Calculated;
  pipe: PipeResults;
  shown: boolean;
}

/** A row for the pipe as it will be, and one for each of its other checks. */
function PipeRows({ calculated, pipe, shown }: PipeRowsProps): ReactElement {
  const { results } = calculated;
  const total = figureOf(PIPE.fields.totalLoad, calculated);
  const { id, name, before } = pipe;
  const view = useViewStore();
  const checks = checksOfPipe(results, id);
  const finished = checks.find((check) => check.id === `pipe:${id}`);
  const judged = finished !== undefined && finished.status !== "NOT_CHECKED";
  const className = clsx(shown && results.pipes.length > 1 && "bg-accent-soft");
  return (
    <>
      <tr className={className}>
        <Td>
          <button
            type="button"
            aria-pressed={shown}
            className="mr-2 min-h-6 text-left text-[13px] font-medium hover:text-accent"
            onClick={() => view.setState({ selected: { kind: "pipe", id } })}
          >
            {name}
          </button>
          <Pin target={{ kind: "pipe", id, label: name }} />
          {finished && <CheckReason check={finished} />}
        </Td>
        <Td numeric>
          <FigureValue
            headed
            figure={total}
            owner={pipe}
            of={`${total.label} of ${name}`}
            from={pipe}
            result={() => pipeSteps(pipe, total.key)}
            lazy={results.engine === ENGINE_VERSION}
          />
        </Td>
        <Td numeric>
          {judged ? (
            <Utilization value={before.utilization} of={name} />
          ) : (
            <Unjudged value={before.utilization} />
          )}
        </Td>
        <Td numeric>
          {judged ? (
            <CheckUtilization results={results} check={finished} />
          ) : (
            <Unjudged value={pipe.utilization} />
          )}
        </Td>
        <Td>{lowestClassOf(pipe, checks)}</Td>
        <Td className="w-px">{finished && <CheckVerdict results={results} check={finished} />}</Td>
      </tr>
      {checks
        .filter((check) => check !== finished)
        .map((check) => (
          <tr key={check.id} className={className}>
            <Td colSpan={3}>
              <div className="pl-4">
                {check.title} {check.stage && <span className="ml-1 text-muted">{check.stage}</span>}
                <CheckReason check={check} />
              </div>
            </Td>
            <Td numeric>
              <CheckUtilization results={results} check={check} />
            </Td>
            <Td />
            <Td className="w-px">
              <CheckVerdict results={results} check={check} />
            </Td>
          </tr>
        ))}
    </>
  );
}

/** Every pipe in one table, and the selected one in full. */
export function PipesTab({ calculated }: { calculated: Calculated }): ReactElement {
  const { pipes } = calculated.results;
  const { name, totalLoad, utilization, lowestClass } = PIPE.fields;
  const total = figureOf(totalLoad, calculated);
  const selectedId = useView(({ selected }) => (selected?.kind === "pipe" ? selected.id : undefined));
  const shown = pipes.find(({ id }) => id === selectedId) ?? pipes[0];
  return (
    <>
      <Table label="Pipes" dense className="max-h-80 rounded-md border">
        <thead>
          <tr>
            <Th>{name.label}</Th>
            <Th numeric>
              {total.label} ({total.unit})
            </Th>
            <Th numeric>{utilization.label} before</Th>
            <Th numeric>{utilization.label} after</Th>
            <Th>{lowestClass.label}</Th>
            <Th>Verdict</Th>
          </tr>
        </thead>
        <tbody>
          {pipes.map((pipe) => (
            <PipeRows key={pipe.id} calculated={calculated} pipe={pipe} shown={pipe === shown} />
          ))}
        </tbody>
      </Table>
      {shown && <PipeDetails calculated={calculated} pipe={shown} />}
    </>
  );
}
