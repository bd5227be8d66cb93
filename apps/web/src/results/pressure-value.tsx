import type { ReactElement } from "react";
import { hasWorking, type PressureAt, pressureWorking } from "./pressure-working.ts";
import { ShowWork } from "./show-work.tsx";

interface PressureValueProps extends PressureAt {
  value: number;
  /** The value as it is to be shown. */
  children: string;
}

/** A pressure at one depth, which shows its work where it has any. */
export function PressureValue({ value, children, ...pressure }: PressureValueProps): ReactElement {
  const { calculated, loadCase, series, stop } = pressure;
  if (!hasWorking(pressure, value)) return <span className="leading-6 tabular-nums">{children}</span>;
  return (
    <ShowWork of={series.name} working={() => pressureWorking(calculated, loadCase, series, stop)}>
      {children}
    </ShowWork>
  );
}
