import { formatNumber, unitLabel, type WallResults } from "@shorebook/calc";
import clsx from "clsx";
import type { ReactElement } from "react";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { Table, Td } from "../../toolkit/ui/table.tsx";
import { columnsOf, stageOf, wallQuantities } from "../charts/wall-figures.ts";
import type { Calculated } from "../engine/calculated.ts";
import { useView } from "../view/view.ts";
import { Amount } from "../working/amount.tsx";
import { Block } from "./block.tsx";
import { caseNameIn } from "./case-name.ts";
import { QuantityHeads } from "./quantity-heads.tsx";
import { type StageProps, StagesTable } from "./stages-table.tsx";
import { SupportsTable } from "./supports-table.tsx";

function CasesTable({ results, wall, stage }: StageProps): ReactElement {
  const columns = columnsOf(wall);
  return (
    <Table label="The wall under each load case" dense className="max-h-80 rounded-md border">
      <QuantityHeads first="Load case" columns={columns} units={results.units} />
      <tbody>
        {stage.cases.map((loadCase) => (
          <tr key={loadCase.id}>
            <Td>{caseNameIn(results, loadCase.id)}</Td>
            {columns.map(({ key, governing }) => (
              <Td
                key={key}
                numeric
                className={clsx(stage.governing[governing] === loadCase.id && "font-semibold")}
              >
                {loadCase[key] === null ? "no equilibrium" : formatNumber(loadCase[key])}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function WallTab({
  calculated: { design, results },
  wall,
}: {
  calculated: Calculated;
  wall: WallResults;
}): ReactElement {
  const stage = stageOf(
    wall,
    useView(({ stageId }) => stageId),
  );
  const { units } = results;
  const props = { results, wall, stage };
  const basis = wall.basis === "PER_PILE" ? "per pile" : `per ${units === "US" ? "foot" : "metre"} of wall`;
  return (
    <>
      <Block title={`Greatest values, ${basis}`}>
        <StagesTable {...props} />
        <p className="text-[13px]">
          Over all stages, the wall needs a length of{" "}
          <Amount
            value={wall.requiredLength}
            unit={unitLabel("length", units)}
            of="Required length"
            from={wall}
            result="requiredLength"
          />{" "}
          and a section modulus of{" "}
          <Amount
            value={wall.requiredSectionModulus}
            unit={unitLabel(wallQuantities(wall).modulus, units)}
            of="Required section modulus"
            from={wall}
            result="requiredSectionModulus"
          />
          .
        </p>
      </Block>
      <Block title={stage.title}>
        {stage.noEquilibrium && (
          <Notice tone="fail" title="No equilibrium">
            {stage.noEquilibrium}
          </Notice>
        )}
        {stage.supports.length > 0 && <SupportsTable {...props} design={design} />}
        {stage.cases.length > 1 && <CasesTable {...props} />}
        <p className="text-xs text-muted">{stage.fixity}</p>
      </Block>
    </>
  );
}
