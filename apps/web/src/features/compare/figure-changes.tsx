import { formatNumber } from "@shorebook/calc";
import type { FigureChange } from "@shorebook/changes";
import type { ReactElement } from "react";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { difference, signed } from "./difference.ts";
import type { Names } from "./names.ts";

export function FigureChanges({ figures, names }: { figures: FigureChange[]; names: Names }): ReactElement {
  return (
    <Table label="Results before and after" className="card">
      <thead>
        <tr>
          <Th>Result</Th>
          <Th numeric>{names.before}</Th>
          <Th numeric>{names.after}</Th>
          <Th numeric>Change</Th>
        </tr>
      </thead>
      <tbody>
        {figures.map(({ id, title, unit, before, after }) => {
          const delta = difference(before, after);
          return (
            <tr key={id}>
              <Td>
                {title} <span className="text-xs whitespace-nowrap text-muted">{unit}</span>
              </Td>
              <Td numeric>{before === null ? "–" : formatNumber(before)}</Td>
              <Td numeric>{after === null ? "–" : formatNumber(after)}</Td>
              <Td numeric className={delta ? "font-medium" : "text-muted"}>
                {delta === null ? "–" : signed(delta)}
              </Td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
