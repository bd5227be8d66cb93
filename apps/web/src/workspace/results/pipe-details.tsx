import {
  formatQuantity,
  nameOf,
  type PipeResults,
  type Quantity,
  type Step,
  stepsFor,
  unitLabel,
} from "@shorebook/calc";
import { pipeDrawing } from "@shorebook/drawing";
import type { ReactElement } from "react";
import { DrawingSvg } from "../../toolkit/ui/drawing-svg.tsx";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { CONDITIONS, FillChart } from "../charts/fill-chart.tsx";
import type { Calculated } from "../engine/calculated.ts";
import { Amount } from "../working/amount.tsx";
import { stepsOnTheWay, stepsThrough } from "../working/steps-to.ts";
import { Block } from "./block.tsx";

const SKETCH = { width: 230, height: 240 };

const ROWS = [
  ["coefficient", "Load coefficient", "ratio"],
  ["earthLoad", "Earth load", "forcePerLength"],
  ["fluidLoad", "Fluid load", "forcePerLength"],
  ["surfaceLoad", "Surface loads", "forcePerLength"],
  ["totalLoad", "Total load", "forcePerLength"],
  ["beddingFactor", "Bedding factor", "ratio"],
  ["requiredDLoad", "Required D-load", "dLoad"],
  ["capacity", "Capacity", "dLoad"],
] as const satisfies (readonly [keyof PipeResults, string, Quantity])[];

type PipeNumber = (typeof ROWS)[number][0];

export function pipeSteps(pipe: PipeResults, key: PipeNumber): Step[] {
  if (key === "coefficient") return stepsOnTheWay(pipe, "earthLoad", ["C", "\\text{VAF}"], pipe.coefficient);
  return key === "totalLoad" ? stepsThrough(pipe, key) : stepsFor(pipe.steps, key);
}

/** One pipe's loads before and after the design's own, its fill curve and its sketch. */
export function PipeDetails({
  calculated: { design, results },
  pipe,
}: {
  calculated: Calculated;
  pipe: PipeResults;
}): ReactElement {
  const { units } = results;
  const { id, name, caseId, station, loadIds, transitionWidth, fluidLoad, capacity } = pipe;
  const fillHeight = design.pipes?.find((other) => other.id === id)?.newFill?.height ?? 0;
  const sketch = pipeDrawing(design, id, SKETCH);
  const before: Partial<Record<PipeNumber, number | null>> = {
    ...pipe.before,
    fluidLoad,
    surfaceLoad: 0,
    capacity,
  };
  const loadNames = loadIds.map((loadId) =>
    nameOf(design.loads?.find((load) => load.id === loadId) ?? { id: loadId }),
  );
  const loadCase = design.loadCases?.find((other) => other.id === caseId);

  return (
    <Block title={name}>
      <div className="grid gap-4 @2xl:grid-cols-2 @4xl:grid-cols-[20rem_1fr_auto]">
        <Table
          label={`Loads on ${name}`}
          dense
          className="self-start rounded-md border [&_td]:h-6 [&_td]:py-0"
        >
          <thead>
            <tr>
              <Th>{CONDITIONS[pipe.condition]}</Th>
              <Th numeric>Before</Th>
              <Th numeric>After</Th>
            </tr>
          </thead>
          <tbody>
            {ROWS.map(([key, label, quantity]) => {
              const [earlier, unit] = [before[key], unitLabel(quantity, units)];
              return (
                <tr key={key}>
                  <Td>
                    {label} {unit && <span className="text-muted">({unit})</span>}
                  </Td>
                  <Td numeric className="text-muted">
                    {earlier !== undefined && (
                      <Amount
                        value={earlier}
                        of={`${label} before the new loads, ${name}`}
                        from={pipe}
                        result={`before.${key}`}
                      />
                    )}
                  </Td>
                  <Td numeric>
                    <Amount
                      value={pipe[key]}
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
        <FillChart pipe={pipe} fillHeight={fillHeight} units={units} />
        {sketch && <DrawingSvg drawing={sketch} className="@max-4xl:hidden" />}
      </div>
      <p className="text-xs text-muted">
        “Before” is the pipe with no new fill, surface pressure or loads of this design.{" "}
        {loadNames.length > 0 &&
          `After, it feels ${loadNames.join(", ")}${loadCase ? `, in ${nameOf(loadCase)}` : ""}, worst at station ${formatQuantity(station ?? 0, "length", units)}. `}
        {transitionWidth !== null && (
          <>
            The transition width of its trench is{" "}
            <Amount
              value={transitionWidth}
              unit={unitLabel("length", units)}
              of={`Transition width of ${name}`}
              from={pipe}
              result="transitionWidth"
            />
            .
          </>
        )}
      </p>
    </Block>
  );
}
