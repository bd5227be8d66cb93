import type { ReactElement } from "react";
import { ShowWork } from "../working/show-work.tsx";
import { hasWorking, type PressureAt, pressureWorking } from "./pressure-working.ts";

interface PressureValueProps extends PressureAt {
  value: number;
  /** What it is, where that is more than its curve's name. */
  of?: string;
  /** The value as it is to be shown. */
  children: string;
}

/** A pressure at one depth, which shows its work where it has any. */
export function PressureValue({ value, of, children, ...pressure }: PressureValueProps): ReactElement {
  if (!hasWorking(pressure, value)) return <span className="leading-6 tabular-nums">{children}</span>;
  return (
    <ShowWork of={of ?? pressure.series.name} working={() => pressureWorking(pressure)}>
      {children}
    </ShowWork>
  );
}
