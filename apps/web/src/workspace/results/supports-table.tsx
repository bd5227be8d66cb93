import {
  type Design,
  formatQuantity,
  nameOf,
  type Quantity,
  supportExtreme,
  type WallResults,
} from "@shorebook/calc";
import clsx from "clsx";
import type { ReactElement } from "react";
import { Table, Td } from "../../toolkit/ui/table.tsx";
import { stageName } from "../charts/wall-figures.ts";
import { useView } from "../view/view.ts";
import { Amount } from "../working/amount.tsx";
import { stepsVia } from "../working/steps-to.ts";
import { caseNameIn } from "./case-name.ts";
import { QuantityHeads } from "./quantity-heads.tsx";
import type { StageProps } from "./stages-table.tsx";

interface Column {
  key: "horizontalLoad" | "loadPerLength" | "anchorLoad" | "inclinedLoad" | "verticalLoad";
  label: string;
  name: string;
  quantity: Quantity;
  /** The results that lead from the level's horizontal load to this one. */
  via: string[];
}

function columnsOf({ basis }: WallResults): Column[] {
  const perPile = basis === "PER_PILE";
  // A sheet pile's load is for a unit length of wall, so it is the wale's already.
  const wale = perPile ? ["loadPerLength"] : [];
  const each = [...wale, "anchorLoad"];
  const columns: Column[] = [
    { key: "horizontalLoad", label: "On one pile", name: "Load on one pile", quantity: "force", via: [] },
    {
      key: "loadPerLength",
      label: "On the wale",
      name: "Wale load",
      quantity: "forcePerLength",
      via: wale,
    },
    { key: "anchorLoad", label: "Each, horizontal", name: "Horizontal load", quantity: "force", via: each },
    {
      key: "inclinedLoad",
      label: "Each, along its line",
      name: "Load along the line",
      quantity: "force",
      via: ["inclinedLoad"],
    },
    {
      key: "verticalLoad",
      label: "Each, downward",
      name: "Downward load",
      quantity: "force",
      via: [...each, "verticalLoad"],
    },
  ];
  return perPile ? columns : columns.slice(1);
}

/** The loads on the supports at one stage. */
export function SupportsTable({
  design,
  results,
  wall,
  stage,
}: StageProps & { design: Design }): ReactElement {
  const selectedId = useView(({ selected }) => (selected?.kind === "support" ? selected.id : undefined));
  const columns = columnsOf(wall);
  return (
    <Table label="Support loads" dense className="rounded-md border">
      <QuantityHeads first="Support" columns={columns} units={results.units} />
      <tbody>
        {stage.supports.map((support) => {
          const name = nameOf(design.supports?.find(({ id }) => id === support.id) ?? support);
          const where = [
            `at ${formatQuantity(support.depth, "length", results.units)}`,
            caseNameIn(results, support.caseId),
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
              {columns.map(({ key, name: what, via }) => (
                <Td key={key} numeric>
                  <Amount
                    value={support[key]}
                    of={`${what} of ${name}, ${stage.title}`}
                    from={stage}
                    result={() => stepsVia(stage, level, ...via.map((result) => `${level}.${result}`))}
                  />
                </Td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
