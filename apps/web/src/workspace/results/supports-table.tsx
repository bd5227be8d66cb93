import { supportExtreme, type WallResults } from "@shorebook/calc";
import { contentsOf, figureOf, stageName, SUPPORT_LOAD, WALL_STAGE } from "@shorebook/calc/internal";
import clsx from "clsx";
import type { ReactElement } from "react";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { useView } from "../view/view.ts";
import { stepsVia } from "../working/steps-to.ts";
import { caseNameIn } from "./case-name.ts";
import { FigureCells, FigureHeads } from "./figure-cells.tsx";
import type { StageProps } from "./stages-table.tsx";

/** The results that lead from a level's horizontal load to one of its others. */
function wayTo(key: string, { basis }: WallResults): string[] {
  const wale = basis === "PER_PILE" ? ["loadPerLength"] : [];
  const ways: Partial<Record<string, string[]>> = {
    horizontalLoad: [],
    loadPerLength: wale,
    anchorLoad: [...wale, "anchorLoad"],
    verticalLoad: [...wale, "anchorLoad", "verticalLoad"],
  };
  return ways[key] ?? [key];
}

/** The loads on the supports at one stage. */
export function SupportsTable({ calculated, wall, stage }: StageProps): ReactElement {
  const selectedId = useView(({ selected }) => (selected?.kind === "support" ? selected.id : undefined));
  const { id, depth, caseId, horizontalLoad, ...rest } = SUPPORT_LOAD.fields;
  // A sheet pile's load is for a unit length of wall, so it is the wale's already.
  const { figures } = contentsOf(wall.basis === "PER_PILE" ? { horizontalLoad, ...rest } : rest, calculated);
  return (
    <Table label={WALL_STAGE.fields.supports.label} dense className="rounded-md border">
      <thead>
        <tr>
          <Th>{id.label}</Th>
          <FigureHeads figures={figures} />
        </tr>
      </thead>
      <tbody>
        {stage.supports.map((support) => {
          const name = figureOf(id, calculated).textIn(support);
          const where = [
            `at ${figureOf(depth, calculated).textIn(support)}`,
            caseNameIn(calculated, support.caseId),
          ];
          const level = `supports.${support.id}`;
          const worst = supportExtreme(wall, support.id);
          return (
            <tr key={support.id} className={clsx(support.id === selectedId && "bg-accent-soft")}>
              <Td className="min-w-40">
                <span className="font-medium">{name}</span>{" "}
                <span className="text-muted">{where.filter(Boolean).join(" · ")}</span>
                {worst.value !== support.horizontalLoad && (
                  <p className="text-warn">{stageName(wall, worst.stage)} governs this support.</p>
                )}
              </Td>
              <FigureCells
                figures={figures}
                owner={support}
                working={({ key, label }) => ({
                  of: `${label}, ${name}, ${stage.title}`,
                  from: stage,
                  result: () => stepsVia(stage, level, ...wayTo(key, wall).map((next) => `${level}.${next}`)),
                })}
              />
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
