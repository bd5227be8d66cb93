import type { ReactElement } from "react";
import type { TooltipContentProps } from "recharts";

type ChartTipProps = Pick<TooltipContentProps, "label" | "payload"> & {
  formatLabel: (value: number) => string;
  formatValue: (value: number) => string;
};

/** The read-out of a Recharts tooltip. */
export function ChartTip({ label, payload, formatLabel, formatValue }: ChartTipProps): ReactElement {
  return (
    <div role="status" className="rounded-md border bg-surface px-2 py-1 text-xs shadow-float">
      <p className="font-semibold">{formatLabel(Number(label))}</p>
      {payload.map(({ name, value }) => (
        <p key={name} className="flex justify-between gap-3 tabular-nums">
          <span className="text-muted">{name}</span> {formatValue(Number(value))}
        </p>
      ))}
    </div>
  );
}
