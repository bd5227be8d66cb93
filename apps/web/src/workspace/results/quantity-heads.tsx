import { type Quantity, unitLabel, type UnitSystem } from "@shorebook/calc";
import type { ReactElement } from "react";
import { Th } from "../../toolkit/ui/table.tsx";

interface QuantityHeadsProps {
  /** The heading over the rows' names. */
  first: string;
  columns: readonly { label: string; quantity: Quantity }[];
  units: UnitSystem;
}

/** The head of a table of numbers, with each column's unit. */
export function QuantityHeads({ first, columns, units }: QuantityHeadsProps): ReactElement {
  return (
    <thead>
      <tr>
        <Th>{first}</Th>
        {columns.map(({ label, quantity }) => (
          <Th key={label} numeric>
            {label} ({unitLabel(quantity, units)})
          </Th>
        ))}
      </tr>
    </thead>
  );
}
