import {
  type Results,
  type StageExtreme,
  type WallAnalysisMethod,
  wallExtremes,
  type WallResults,
  type WallStage,
} from "@shorebook/calc";
import clsx from "clsx";
import type { ReactElement } from "react";
import { Table, Td } from "../../toolkit/ui/table.tsx";
import { columnsOf, stageName, stagesOf, type WallColumn } from "../charts/wall-figures.ts";
import { useViewStore } from "../view/view.ts";
import { Amount } from "../working/amount.tsx";
import { caseNameIn } from "./case-name.ts";
import { embedmentSteps } from "./embedment-steps.ts";
import { QuantityHeads } from "./quantity-heads.tsx";

const METHODS: Record<WallAnalysisMethod, string> = {
  SIMPLIFIED: "Simplified cantilever",
  CONVENTIONAL: "Conventional cantilever",
  FREE_EARTH: "Free earth support",
  HINGE: "Hinge method",
  TRIBUTARY: "Tributary method",
};

export interface StageProps {
  results: Results;
  wall: WallResults;
  stage: WallStage;
}

interface DesignCellProps extends Omit<StageProps, "stage"> {
  column: WallColumn;
  extreme: StageExtreme;
}

function DesignCell({
  results,
  wall,
  column: { key, label },
  extreme: { value, stage },
}: DesignCellProps): ReactElement {
  return (
    <Td numeric>
      <span className="text-[13px] font-semibold">
        <Amount
          value={value}
          of={`${label} for the design`}
          from={stage}
          result={key === "requiredEmbedment" ? () => embedmentSteps(results, stage) : key}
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
export function StagesTable({ results, wall, stage: shown }: StageProps): ReactElement {
  const view = useViewStore();
  const [stages, columns, extremes] = [stagesOf(wall), columnsOf(wall), wallExtremes(wall)];
  const staged = stages.length > 1;
  return (
    <Table label="Stages" dense className="rounded-md border">
      <QuantityHeads first="Stage" columns={columns} units={results.units} />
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
                results={results}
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
                {METHODS[stage.method]}
                {stage.noEquilibrium && ": no equilibrium"}
              </p>
            </Td>
            {columns.map(({ key, governing, label }) => (
              <Td key={key} numeric>
                <span className={clsx(staged && extremes[governing].stage === stage && "font-semibold")}>
                  <Amount value={stage[key]} of={`${label}, ${stage.title}`} from={stage} result={key} />
                </span>
                <p className="ml-auto max-w-40 truncate text-muted">
                  {caseNameIn(results, stage.governing[governing])}
                </p>
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
