import { type StageExtreme, wallExtremes, type WallResults, type WallStage } from "@shorebook/calc";
import { type Calculated, stageName, stagesOf, WALL_STAGE } from "@shorebook/calc/internal";
import clsx from "clsx";
import type { ReactElement } from "react";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { useViewStore } from "../view/view.ts";
import { Amount } from "../working/amount.tsx";
import { caseNameIn } from "./case-name.ts";
import { FigureHeads, FigureValue } from "./figure-cells.tsx";
import { designSteps, maximaOf, type Maximum } from "./wall-maxima.ts";

export interface StageProps {
  calculated: Calculated;
  wall: WallResults;
  stage: WallStage;
}

interface DesignCellProps extends Omit<StageProps, "stage"> {
  column: Maximum;
  extreme: StageExtreme;
}

function DesignCell({
  calculated: { results },
  wall,
  column: { key, short },
  extreme: { value, stage },
}: DesignCellProps): ReactElement {
  return (
    <Td numeric>
      <span className="text-[13px] font-semibold">
        <Amount
          value={value}
          of={`${short} for the design`}
          from={stage}
          result={() => designSteps(results, key, stage)}
        />
      </span>
      <p className={value === null ? "text-fail" : "text-muted"}>
        {stageName(wall, stage)}
        {value === null && ": no equilibrium"}
      </p>
    </Td>
  );
}

/** What the wall must be designed for, and then each stage's share of it. */
export function StagesTable({ calculated, wall, stage: shown }: StageProps): ReactElement {
  const view = useViewStore();
  const [stages, columns, extremes] = [stagesOf(wall), maximaOf(calculated, wall), wallExtremes(wall)];
  const { title, method } = WALL_STAGE.fields;
  const staged = stages.length > 1;
  return (
    <Table label="Stages" dense className="rounded-md border">
      <thead>
        <tr>
          <Th>{title.label}</Th>
          <FigureHeads figures={columns} />
        </tr>
      </thead>
      <tbody>
        {staged && (
          <tr className="border-b-2 border-b-line-strong align-top">
            <Td>
              <p className="text-[13px] leading-6 font-semibold">For the design: the worst of all stages</p>
              <p className="text-muted">The embedment is below the final cut</p>
            </Td>
            {columns.map((column) => (
              <DesignCell
                key={column.key}
                calculated={calculated}
                wall={wall}
                column={column}
                extreme={extremes[column.governing]}
              />
            ))}
          </tr>
        )}
        {stages.map((stage) => (
          <tr key={stage.id} className={clsx("align-top", staged && stage === shown && "bg-accent-soft")}>
            <Td className="min-w-40">
              <button
                type="button"
                aria-pressed={stage === shown}
                className="min-h-6 text-left text-[13px] font-medium hover:text-accent"
                onClick={() => view.setState({ stageId: stage.id })}
              >
                {stage.title}
              </button>
              <p className={stage.noEquilibrium ? "text-fail" : "text-muted"}>
                {method.choices[stage.method].label} method
                {stage.noEquilibrium && ": no equilibrium"}
              </p>
            </Td>
            {columns.map((column) => (
              <Td key={column.key} numeric>
                <span
                  className={clsx(staged && extremes[column.governing].stage === stage && "font-semibold")}
                >
                  <FigureValue
                    headed
                    figure={column}
                    owner={stage}
                    of={`${column.short}, ${stage.title}`}
                    from={stage}
                  />
                </span>
                <p className="ml-auto max-w-40 truncate text-muted">
                  {caseNameIn(calculated, stage.governing[column.governing])}
                </p>
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
