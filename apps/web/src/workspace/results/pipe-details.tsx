import { type PipeResults, type Step, stepsFor } from "@shorebook/calc";
import {
  type Calculated,
  contentsOf,
  type Figure,
  figureOf,
  PIPE,
  PIPE_BEFORE,
  referentName,
} from "@shorebook/calc/internal";
import { pipeDrawing } from "@shorebook/drawing";
import type { ReactElement } from "react";
import { DrawingSvg } from "../../toolkit/ui/drawing-svg.tsx";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { FillChart } from "../charts/fill-chart.tsx";
import { stepsOnTheWay, stepsThrough } from "../working/steps-to.ts";
import { Block } from "./block.tsx";
import { FigureValue } from "./figure-cells.tsx";
import { PlainResults } from "./plain-results.tsx";

const SKETCH = { width: 230, height: 240 };

export function pipeSteps(pipe: PipeResults, key: string): Step[] {
  if (key === "coefficient") return stepsOnTheWay(pipe, "earthLoad", ["C", "\\text{VAF}"], pipe.coefficient);
  return key === "totalLoad" ? stepsThrough(pipe, key) : stepsFor(pipe.steps, key);
}

interface PipeProps {
  calculated: Calculated;
  pipe: PipeResults;
}

function LoadsTable({ calculated, pipe, figures }: PipeProps & { figures: Figure[] }): ReactElement {
  const { name, fluidLoad, capacity } = pipe;
  const before = { fluidLoad, surfaceLoad: 0, capacity, ...pipe.before };
  return (
    <Table label={`Loads on ${name}`} dense className="self-start rounded-md border [&_td]:h-6 [&_td]:py-0">
      <thead>
        <tr>
          <Th>{figureOf(PIPE.fields.condition, calculated).textIn(pipe)}</Th>
          <Th numeric>{PIPE_BEFORE.label}</Th>
          <Th numeric>After</Th>
        </tr>
      </thead>
      <tbody>
        {figures.map((figure) => {
          const { key, label, unit } = figure;
          return (
            <tr key={key}>
              <Td>
                {label} {unit && <span className="text-muted">({unit})</span>}
              </Td>
              <Td numeric className="text-muted">
                {key in before && (
                  <FigureValue
                    headed
                    figure={figure}
                    owner={before}
                    of={`${label} before the new loads, ${name}`}
                    from={pipe}
                    result={`before.${key}`}
                  />
                )}
              </Td>
              <Td numeric>
                <FigureValue
                  headed
                  figure={figure}
                  owner={pipe}
                  of={`${label} of ${name}`}
                  from={pipe}
                  result={() => pipeSteps(pipe, key)}
                />
              </Td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}

/** One pipe's loads before and after the design's own, its fill curve and its sketch. */
export function PipeDetails({ calculated, pipe }: PipeProps): ReactElement {
  const { design } = calculated;
  const { name, condition, utilization, lowestClass, before, steps, ...details } = PIPE.fields;
  const { caseId, station, loadIds, transitionWidth, ...rest } = details;
  const { utilization: utilizationBefore, ...restBefore } = before.fields;
  const { figures, ...beyond } = contentsOf({ ...rest, ...restBefore }, calculated);
  const fillHeight = design.pipes?.find(({ id }) => id === pipe.id)?.newFill?.height ?? 0;
  const sketch = pipeDrawing(design, pipe.id, SKETCH);
  const loadNames = pipe.loadIds.map((id) => referentName(calculated, "load", id));
  const inCase = design.loadCases?.length ? `, in ${figureOf(caseId, calculated).textIn(pipe)}` : "";

  return (
    <Block title={pipe.name}>
      <div className="grid gap-4 @2xl:grid-cols-2 @4xl:grid-cols-[20rem_1fr_auto]">
        <LoadsTable calculated={calculated} pipe={pipe} figures={figures} />
        <FillChart calculated={calculated} pipe={pipe} fillHeight={fillHeight} />
        {sketch && <DrawingSvg drawing={sketch} className="@max-4xl:hidden" />}
      </div>
      <p className="text-xs text-muted">
        “{before.label}” is the pipe with no new fill, surface pressure or loads of this design.{" "}
        {loadNames.length > 0 &&
          `After, it feels ${loadNames.join(", ")}${inCase}, worst at station ${figureOf(station, calculated).textIn(pipe)}. `}
        {pipe.transitionWidth !== null && (
          <>
            The transition width of its trench is{" "}
            <FigureValue
              figure={figureOf(transitionWidth, calculated)}
              owner={pipe}
              of={`${transitionWidth.label} of ${pipe.name}`}
              from={pipe}
            />
            .
          </>
        )}
      </p>
      <PlainResults
        calculated={calculated}
        contents={{ ...beyond, figures: [] }}
        owner={pipe}
        name={pipe.name}
        from={pipe}
      />
    </Block>
  );
}
